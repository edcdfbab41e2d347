package app.plumbline.model;

import java.util.List;

/**
 * A file's text as the pipeline reads it, with its structure.
 *
 * @param blocks in order and never overlapping
 * @param markup parts of the text that are not prose, in order: Markdown syntax and citation markers
 */
public record Content(String text, Syntax syntax, List<Block> blocks, List<Citation> citations, List<Span> markup) {
    /** Whether the structure can be parsed from the text again after an edit. */
    public enum Syntax {
        /** The text is the user's own Markdown or plain text, character for character. */
        MARKDOWN,
        /** The text was drawn out of a richer format, and its structure is carried across edits. */
        EXTRACTED
    }

    public static final Content EMPTY = new Content("", Syntax.MARKDOWN, List.of(), List.of(), List.of());

    public Content {
        blocks = List.copyOf(blocks);
        citations = List.copyOf(citations);
        markup = List.copyOf(markup);
    }
}
