package app.plumbline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's limits on what counts as evidence. Empty and null members set no limit.
 *
 * @param period as a person writes it, such as "Q3 2024" or "FY2025"; applies to claims that name none
 * @param fiscalYearStart the month in which a fiscal year begins, 1 for the calendar year
 * @param currency an ISO code; with {@code scale} ("thousand", "million", "billion"), what bare amounts in tables are in
 */
public record Contract(
        List<Entity> entities,
        @Nullable String period,
        int fiscalYearStart,
        @Nullable String metric,
        @Nullable String currency,
        @Nullable String scale,
        List<Tier> allowedTiers,
        List<String> allowedDomains,
        List<String> blockedDomains,
        @Nullable Integer maxAgeDays) {
    public static final Contract NONE =
            new Contract(List.of(), null, 1, null, null, null, List.of(), List.of(), List.of(), null);

    public Contract {
        entities = List.copyOf(entities);
        allowedTiers = List.copyOf(allowedTiers);
        allowedDomains = List.copyOf(allowedDomains);
        blockedDomains = List.copyOf(blockedDomains);
        if (fiscalYearStart < 1 || fiscalYearStart > 12) {
            throw new BadInputException(
                    "The fiscal year must start in a month from 1 to 12, not " + fiscalYearStart + ".");
        }
        if (maxAgeDays != null && maxAgeDays < 0) {
            throw new BadInputException("The maximum age cannot be negative.");
        }
    }

    /** Someone or something the project is about, under all its names. */
    public record Entity(String name, List<String> aliases) {
        public Entity {
            aliases = List.copyOf(aliases);
        }
    }
}
