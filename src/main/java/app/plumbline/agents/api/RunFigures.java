package app.plumbline.agents.api;

import app.plumbline.agents.AnswerStatus;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts over the runs of some period.
 *
 * @param outcomes how many answers came out each way
 * @param overridden answers with an override
 * @param falsePasses answers that passed, and that an override found fault with
 * @param medianMillis of a run's checks; null if there are no runs
 */
public record RunFigures(
        long runs,
        Map<AnswerStatus, Long> outcomes,
        long claims,
        long supported,
        long overridden,
        long falsePasses,
        @Nullable Long medianMillis,
        @Nullable Long p95Millis) {
    public RunFigures {
        outcomes = Map.copyOf(outcomes);
    }

    public long answers() {
        return outcomes.values().stream().mapToLong(Long::longValue).sum();
    }

    public long count(AnswerStatus status) {
        return outcomes.getOrDefault(status, 0L);
    }
}
