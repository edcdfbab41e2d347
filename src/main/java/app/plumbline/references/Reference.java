package app.plumbline.references;

import app.plumbline.model.Digest;
import app.plumbline.model.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a bibliography.
 *
 * @param input the entry as written, on one line
 * @param label its number or key; empty if it has none
 * @param span where it stands in a draft, without its label; null in a BibTeX, RIS or CSL-JSON file
 * @param cited false only where the draft's citations could be followed, and none leads here
 */
public record Reference(
        String input, String label, @Nullable Span span, Work parsed, boolean cited) {
    /** The same for the same entry wherever it stands and however it is numbered. */
    public String digest() {
        return Digest.ofParts(List.of(
                parsed,
                input.substring(
                        Math.min(input.length(), label.isEmpty() ? 0 : input.indexOf(label) + label.length()))));
    }
}
