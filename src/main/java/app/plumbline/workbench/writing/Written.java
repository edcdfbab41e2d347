package app.plumbline.workbench.writing;

import app.plumbline.model.Span;
import app.plumbline.review.TextDiff;
import java.util.List;

/**
 * What came of asking for a sentence or an answer.
 *
 * @param span where {@code original} stands in its document; empty for an answer
 * @param text checked and supported; empty if it was refused as insufficient
 * @param corrections what was wrong with the original, and with attempts that were thrown away
 * @param refusal why there is no text, or empty
 */
public record Written(
        Span span, String original, String text, List<String> corrections, List<Cited> citations, String refusal) {
    /** A passage that supports the text, and its source's title. */
    public record Cited(String source, String quote) {}

    public Written {
        corrections = List.copyOf(corrections);
        citations = List.copyOf(citations);
    }

    public boolean refused() {
        return text.isEmpty();
    }

    public TextDiff diff() {
        return TextDiff.of(original, text);
    }

    String appliedTo(String document) {
        return document.substring(0, span.start()) + text + document.substring(span.end());
    }
}
