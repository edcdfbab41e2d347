package app.plumbline.model;

import java.util.List;

/**
 * An admitted passage.
 *
 * @param decisive the words that decided it, as spans into the source's text
 */
public record Evidence(Passage passage, Role role, List<Span> decisive) {
    public Evidence {
        decisive = List.copyOf(decisive);
    }
}
