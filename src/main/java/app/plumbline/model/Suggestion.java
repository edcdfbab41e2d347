package app.plumbline.model;

/**
 * A correction taken from the evidence.
 *
 * @param span the part of the document to replace
 */
public record Suggestion(Kind kind, Span span, String original, String replacement) {
    public enum Kind {
        FIGURE,
        DATE,
        NAME,
        QUOTATION,
        WORDING,
        CITATION
    }
}
