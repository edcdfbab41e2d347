package app.plumbline.agents.compare;

import app.plumbline.model.Digest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/**
 * An answer that the sources backed.
 *
 * @param confidence its evidence when it was settled
 */
public record SettledFact(
        String query, String statement, String domain, double confidence, Instant settled, List<String> sources) {
    public SettledFact {
        sources = List.copyOf(sources);
    }

    public double confidenceAt(Instant now, int halfLifeDays) {
        return confidence * Math.pow(0.5, Math.max(0, ChronoUnit.DAYS.between(settled, now)) / (double) halfLifeDays);
    }

    /** The same for one question in any case and spacing. A question has one settled fact at a time. */
    public static String keyOf(String query) {
        return Digest.of(query.toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replaceFirst("[?. ]{1,9}$", "")
                .strip());
    }
}
