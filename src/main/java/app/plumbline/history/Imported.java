package app.plumbline.history;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One import of staged records. A file of records has no dates.
 *
 * @param added the records that the project did not hold already
 */
public record Imported(
        long number,
        String name,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Instant at,
        long added,
        Validation validation) {
    public String describe() {
        return String.format(
                Locale.ROOT,
                "%,d %s added, %,d held already, %,d repeats dropped.",
                added,
                added == 1 ? "record" : "records",
                validation.records() - added,
                validation.repeated());
    }
}
