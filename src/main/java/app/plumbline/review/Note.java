package app.plumbline.review;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's remark on a claim.
 *
 * @param method for an off-line check, how it was made: "Phone call to the press office"; null for a plain note
 */
public record Note(String text, @Nullable String method, String reviewer, Instant at) {
    public boolean offline() {
        return method != null;
    }
}
