package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * One unit of a text's structure. No sentence runs across two blocks.
 *
 * @param row the values of a {@link Kind#TABLE_ROW} or {@link Kind#DATA} block
 * @param speaker who says it, in a transcript
 */
public record Block(
        Kind kind,
        Span span,
        Location location,
        @Nullable Row row,
        @Nullable String speaker) {
    public enum Kind {
        HEADING,
        PARAGRAPH,
        LIST_ITEM,
        TABLE_HEADER,
        TABLE_ROW,
        /** The scalar members of one JSON object. */
        DATA,
        CODE,
        /** A footnote or endnote. */
        NOTE,
        /** One entry of a bibliography or source list. */
        REFERENCE
    }

    public static Block of(Kind kind, Span span, Location location) {
        return new Block(kind, span, location, null, null);
    }
}
