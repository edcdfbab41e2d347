package app.plumbline.report;

import app.plumbline.model.Span;
import app.plumbline.references.Author;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Confidence;
import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A checked bibliography as JSON. */
final class ReferenceJson {
    private final CheckedBibliography bibliography;
    private final Function<Work, String> formatter;

    ReferenceJson(CheckedBibliography bibliography, Function<Work, String> formatter) {
        this.bibliography = bibliography;
        this.formatter = formatter;
    }

    static @Nullable String formatted(Lookup lookup, Function<Work, String> formatter) {
        return lookup.match() == null
                ? null
                : known(formatter.apply(lookup.match().work()));
    }

    /** Every key is spelled out, so that renaming a record's member cannot break a user's script. */
    ObjectNode node() {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("summary", bibliography.summary())
                .put("problems", bibliography.problems());
        ArrayNode references = root.putArray("references");
        bibliography.entries().forEach(entry -> reference(references.addObject(), entry));
        bibliography.unlisted().forEach(root.putArray("citations_without_entry")::add);
        return root;
    }

    private void reference(ObjectNode node, CheckedReference entry) {
        Lookup lookup = entry.lookup();
        Reference reference = entry.reference();
        Span span = reference.span();
        node.put("input", reference.input()).put("status", lookup.status().name());
        work(node.putObject("parsed"), reference.parsed());
        node.put("label", known(reference.label()))
                .put("start", span == null ? null : span.start())
                .put("end", span == null ? null : span.end())
                .put("explanation", lookup.explanation())
                .put("advice", entry.advice())
                .put("confidence", lookup.confidence().map(Confidence::name).orElse(null))
                .put(
                        "title_similarity",
                        lookup.similarity() == null ? null : Math.round(lookup.similarity() * 1000) / 1000.0)
                .put("retracted", entry.retracted())
                .put("never_cited", !reference.cited())
                .put("duplicate_of", entry.duplicateOf())
                .putNull("page_mismatch")
                .putNull("match");
        lookup.pageMismatch()
                .ifPresent(pages -> node.putObject("page_mismatch")
                        .put("cited", pages.cited())
                        .put("registered", pages.registered()));
        if (lookup.match() != null) {
            work(
                            node.putObject("match")
                                    .put("registry", lookup.match().registry()),
                            lookup.match().work())
                    .put("formatted", formatted(lookup, formatter));
        }
        ArrayNode notices = node.putArray("notices");
        lookup.notices()
                .forEach(notice -> notices.addObject()
                        .put("kind", notice.kind().name())
                        .put("doi", known(notice.doi()))
                        .put("year", notice.year()));
        ArrayNode fields = node.putArray("fields");
        lookup.fields()
                .forEach(field -> fields.addObject()
                        .put("field", field.field().name().toLowerCase(Locale.ROOT))
                        .put("cited", known(field.cited()))
                        .put("registered", known(field.registered()))
                        .put("agreement", field.agreement().name()));
    }

    private static ObjectNode work(ObjectNode node, Work work) {
        work.authors().stream().map(Author::inverted).forEach(node.putArray("authors")::add);
        return node.put("title", known(work.title()))
                .put("year", work.year())
                .put("container", known(work.container()))
                .put("doi", known(work.doi()))
                .put("volume", known(work.volume()))
                .put("issue", known(work.issue()))
                .put("pages", known(work.pages()))
                .put("arxiv", known(work.arxiv()))
                .put("url", known(work.url()))
                .put("type", work.type());
    }

    private static @Nullable String known(String value) {
        return value.isEmpty() ? null : value;
    }
}
