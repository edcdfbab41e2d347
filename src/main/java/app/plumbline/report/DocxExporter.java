package app.plumbline.report;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Content;
import app.plumbline.model.DocumentResult;
import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The draft for its writer: the text as it was imported, corrections as tracked changes, and findings as comments.
 *
 * <p>A Word draft is edited in place. Its characters are found by comparing texts, so that nothing here depends on how
 * the file was read.
 */
final class DocxExporter implements Exporter {
    static final String AUTHOR = "Plumbline";

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        List<CheckedDocument> documents = report.collect();
        String date = report.created().truncatedTo(ChronoUnit.SECONDS).toString();
        Supplier<byte[]> original =
                documents.size() == 1 ? original(documents.get(0)).word() : null;
        try (WordPackage file = original == null ? WordPackage.blank() : WordPackage.open(original.get())) {
            var body = new WordBody(file);
            for (CheckedDocument document : documents) {
                DocumentResult result = document.result();
                if (documents.size() > 1) {
                    body.paragraph("Title", result.id());
                }
                if (result.error() != null) {
                    body.paragraph("Normal", "Could not be read: " + result.error());
                    continue;
                }
                Content imported = original(document).content();
                List<Element> roots = original == null ? body.add(imported) : file.stories();
                List<String> editors = original(document).editors();
                var unplaced = new WordRevisions(
                                file, roots, editors.isEmpty() ? AUTHOR : String.join(", ", editors), date)
                        .track(
                                new Prose(imported).text(List.of()),
                                new Prose(document.content()).text(document.corrections()));
                new WordComments(file, withNewParagraphs(roots), date).add(document, unplaced);
            }
            file.writeTo(out);
        } catch (InvalidFormatException e) {
            throw new BadInputException(
                    "The Word file for " + report.title() + " cannot be annotated: " + e.getMessage() + ".", e);
        }
    }

    /** A tracked paragraph break adds a paragraph before the one that it splits. */
    private static List<Element> withNewParagraphs(List<Element> roots) {
        if (!WordXml.is(roots.get(0).getParentNode(), "body")) {
            return roots;
        }
        Deque<Element> all = new ArrayDeque<>();
        Node node = roots.get(roots.size() - 1);
        boolean pastFirst = false;
        while (node instanceof Element element && (!pastFirst || isInserted(element))) {
            all.addFirst(element);
            pastFirst |= element.isSameNode(roots.get(0));
            node = element.getPreviousSibling();
        }
        return List.copyOf(all);
    }

    private static boolean isInserted(Element paragraph) {
        return WordXml.child(paragraph, "pPr")
                .flatMap(properties -> WordXml.child(properties, "rPr"))
                .flatMap(mark -> WordXml.child(mark, "ins"))
                .isPresent();
    }

    private static CheckedDocument.Original original(CheckedDocument document) {
        return Objects.requireNonNullElse(document.original(), new CheckedDocument.Original(document.content(), null));
    }
}
