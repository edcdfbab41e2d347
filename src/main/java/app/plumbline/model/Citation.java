package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * A pointer from a text to one source. "[1-3]" gives three citations with the same span.
 *
 * @param span the marker, or a link's words
 * @param label what the text calls the source, without brackets: "S1", "2", "Smith 2020"
 * @param entry the footnote or bibliography entry that the label leads to
 */
public record Citation(
        Span span,
        String label,
        @Nullable String url,
        @Nullable String entry) {}
