package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * A sentence or a row of one source.
 *
 * @param source the source's id
 * @param quote the source's own characters at {@code span}
 * @param reading what the judge reads: no markup, pronouns resolved, a row with its headers
 * @param context what it inherits: the title, headings and caption above it
 */
public record Passage(
        String source,
        Span span,
        String quote,
        String reading,
        String context,
        Location location,
        @Nullable Row row) {}
