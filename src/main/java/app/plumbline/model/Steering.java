package app.plumbline.model;

import java.util.List;

/**
 * A reviewer's say over one claim's evidence.
 *
 * @param pinned passages that count whatever retrieval and the gate make of them
 * @param excluded passages that must not count
 */
public record Steering(List<Place> pinned, List<Place> excluded) {
    public static final Steering NONE = new Steering(List.of(), List.of());

    public Steering {
        pinned = List.copyOf(pinned);
        excluded = List.copyOf(excluded);
    }

    /** A stretch of one source's text. */
    public record Place(String source, Span span) {}
}
