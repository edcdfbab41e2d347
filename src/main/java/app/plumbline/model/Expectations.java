package app.plumbline.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a record asks of its own answer, beyond being supported.
 *
 * @param minAccuracy replaces the profile's pass threshold
 * @param entities names that the answer must mention
 * @param match how {@code calls} are compared with the run's; null where no calls are expected
 */
public record Expectations(
        @Nullable Double minAccuracy,
        List<String> entities,
        List<Call> calls,
        @Nullable Match match) {
    public static final Expectations NONE = new Expectations(null, List.of(), List.of(), null);

    public enum Match {
        /** These calls and no others, in this order. */
        EXACT,
        /** These calls and no others. */
        ANY_ORDER,
        /** At least these calls. */
        SUBSET;

        public static Optional<Match> named(String name) {
            return switch (name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
                case "exact", "exactorder", "strict" -> Optional.of(EXACT);
                case "any", "anyorder", "unordered" -> Optional.of(ANY_ORDER);
                case "subset" -> Optional.of(SUBSET);
                default -> Optional.empty();
            };
        }
    }

    public Expectations {
        entities = List.copyOf(entities);
        calls = List.copyOf(calls);
    }

    /** The arguments are JSON, and empty where any will do. */
    public record Call(String name, String arguments) {}
}
