package app.plumbline.review;

import java.time.Instant;

/**
 * A source got a new snapshot.
 *
 * @param snapshot the new snapshot's number
 * @param radius what rested on the one before
 */
public record SourceChange(String source, int snapshot, Instant at, BlastRadius radius) {}
