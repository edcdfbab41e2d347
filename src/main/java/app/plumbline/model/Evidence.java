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

    /** The decisive words that lie within the passage, as spans into its quote. */
    public List<Span> decisiveInQuote() {

        return decisive.stream()
                .filter(passage.span()::contains)
                .map(span -> span.shifted(-passage.span().start()))
                .toList();
    }
}
