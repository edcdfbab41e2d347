package app.plumbline.review;

import app.plumbline.model.Span;
import app.plumbline.model.Steering;
import java.util.Optional;

/**
 * A reviewer's order that a passage must, or must not, count for a claim.
 *
 * @param quote the passage's words, by which it is found again in a later snapshot of its source
 */
public record Pin(String source, Span span, String quote, boolean counts) {
    /** Where the passage now stands; empty if the source no longer says it. */
    Optional<Steering.Place> placeIn(String text) {
        int before = text.lastIndexOf(quote, span.start());
        int after = text.indexOf(quote, span.start());
        int at = before < 0 || (after >= 0 && after - span.start() < span.start() - before) ? after : before;
        return at < 0 ? Optional.empty() : Optional.of(new Steering.Place(source, new Span(at, at + quote.length())));
    }
}
