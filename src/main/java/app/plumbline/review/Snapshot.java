package app.plumbline.review;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stored version of a source.
 *
 * @param number counted from 1
 * @param original the hash of the bytes it was read from, which the project keeps; null if it came as text
 */
public record Snapshot(
        int number,
        String hash,
        @Nullable String file,
        @Nullable String original,
        Instant at) {}
