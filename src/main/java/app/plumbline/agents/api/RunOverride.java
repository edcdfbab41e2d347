package app.plumbline.agents.api;

import app.plumbline.model.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A person's disagreement with a run: with one claim's verdict, or with whether an answer passes.
 *
 * @param document the answer's id
 * @param claim its place among the answer's claims, from 0; given with {@code verdict}
 * @param passed given instead of those two
 * @param key the name of the key that vouches for the reviewer's name
 */
public record RunOverride(
        String document,
        @Nullable Integer claim,
        @Nullable Verdict verdict,
        @Nullable Boolean passed,
        String reason,
        String reviewer,
        String key,
        Instant at) {
    /** Whether it finds fault with the answer. */
    public boolean rejects() {
        return passed != null ? !passed : verdict != Verdict.SUPPORTED;
    }
}
