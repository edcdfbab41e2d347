package app.plumbline.remote;

import java.time.Duration;
import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** How fast a kind of fact goes stale, and so how long a service's reply about it is kept. */
public enum FactKind {
    HISTORICAL(Duration.ofDays(7)),
    COMPANY(Duration.ofHours(24)),
    MARKET(Duration.ofHours(6)),
    NEWS(Duration.ofHours(1));

    private static final Pattern YEAR = Pattern.compile("(?<![\\d$€£.,])(1\\d|20)\\d\\d(?!\\d)");
    private static final Pattern RECENT = words(
            "today|tonight|yesterday|now|currently|latest|breaking|so far|(this|last) (morning|night|week|month)|(mon|tues|wednes|thurs|fri|satur|sun)day");
    private static final Pattern TRADED = words(
            "shares?|stocks?|prices?|market cap\\w*|index|yields?|(exchange|interest) rates?|trad(es|ed|ing)|bitcoin|futures");
    private static final Pattern CORPORATE = words(
            "compan(y|ies)|firm|revenues?|profits?|sales|earnings|employ\\w+|staff|customers|ceo|chief executive|headquarter\\w+|acqui\\w+|inc|ltd|plc|corp\\w*");

    private final Duration lifetime;

    FactKind(Duration lifetime) {
        this.lifetime = lifetime;
    }

    public Duration lifetime() {
        return lifetime;
    }

    /** Guessed from the wording. What gives no sign of being settled counts as news. */
    public static FactKind of(String statement, LocalDate today) {
        OptionalInt latest = YEAR.matcher(statement)
                .results()
                .mapToInt(year -> Integer.parseInt(year.group()))
                .max();
        if (RECENT.matcher(statement).find()) {
            return NEWS;
        }
        // Last year's figures are still being restated.
        if (latest.orElse(today.getYear()) < today.getYear() - 1) {
            return HISTORICAL;
        }
        return TRADED.matcher(statement).find()
                ? MARKET
                : CORPORATE.matcher(statement).find() ? COMPANY : NEWS;
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?i)\\b(" + choices + ")\\b");
    }
}
