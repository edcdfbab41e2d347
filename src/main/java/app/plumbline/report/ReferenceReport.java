package app.plumbline.report;

import app.plumbline.model.Span;
import app.plumbline.references.Author;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Confidence;
import app.plumbline.references.Difference;
import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import app.plumbline.references.Status;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A checked bibliography, as a report of its own and as a section of the others. */
public final class ReferenceReport {
    private static final String HEADING = "References";
    private static final int LABEL_WIDTH = 19;

    private final CheckedBibliography bibliography;
    private final Function<Work, String> formatter;

    /** The formatter gives a record as a corrected entry, or an empty string for none. */
    public ReferenceReport(CheckedBibliography bibliography, Function<Work, String> formatter) {
        this.bibliography = bibliography;
        this.formatter = formatter;
    }

    /** For a section. It is left out until the references have been looked up. */
    static Optional<ReferenceReport> of(CheckedDocument document) {
        return Optional.of(document.references())
                .filter(CheckedBibliography::asked)
                .map(checked -> new ReferenceReport(checked, work -> ""));
    }

    public void writeText(ExportOptions options, OutputStream out) throws IOException {
        var page = new TextPage(options);
        text(page, options.verbose() || !bibliography.asked());
        page.writeTo(out);
    }

    public String markdown() {
        return "# " + HEADING + "\n\n" + markdownBody().stripTrailing() + "\n";
    }

    public String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("schema", "plumbline.references/1");
        root.setAll(node());
        return root.toPrettyString() + "\n";
    }

    void textSection(TextPage page) {
        page.gap();
        page.line(HEADING, TextPage.BOLD);
        text(page, false);
    }

    private void text(TextPage page, boolean verbose) {
        for (CheckedReference entry : bibliography.entries()) {
            page.item(
                    String.format("%-" + LABEL_WIDTH + "s", badge(entry)),
                    TextPage.style(mark(entry)),
                    entry.reference().input(),
                    entry.problem() ? TextPage.BOLD : TextPage.PLAIN);
            List<Map.Entry<String, String>> details = details(entry, verbose);
            details.forEach(detail -> page.item(
                    String.format("%" + (LABEL_WIDTH - 2) + "s  ", detail.getKey()),
                    TextPage.DIM,
                    detail.getValue(),
                    TextPage.PLAIN));
            if (!details.isEmpty()) {
                page.gap();
            }
        }
        page.gap();
        bibliography.unlistedLine().ifPresent(line -> page.line(line, TextPage.PLAIN));
        page.line(bibliography.summary(), TextPage.BOLD);
    }

    String markdownSection() {
        return "### " + HEADING + "\n\n" + markdownBody();
    }

    private String markdownBody() {
        var md = new StringBuilder(bibliography.summary() + "\n\n");
        for (CheckedReference entry : bibliography.entries()) {
            md.append("- **")
                    .append(badge(entry))
                    .append(".** ")
                    .append(MarkdownExporter.escape(entry.reference().input()))
                    .append('\n');
            details(entry, false)
                    .forEach(detail -> md.append("  - ")
                            .append(detail.getKey())
                            .append(": ")
                            .append(MarkdownExporter.escape(detail.getValue()))
                            .append('\n'));
        }
        return md + "\n"
                + bibliography
                        .unlistedLine()
                        .map(line -> MarkdownExporter.escape(line) + "\n\n")
                        .orElse("");
    }

    void appendTo(Element to) {
        Html.add(to, "h2", HEADING);
        Html.add(to, "p", bibliography.summary());
        for (CheckedReference entry : bibliography.entries()) {
            Element item = Html.add(to, "div.source");
            Html.add(item, "span.badge." + mark(entry).style(), badge(entry));
            Html.text(item, " " + entry.reference().input());
            details(entry, false)
                    .forEach(detail -> Html.add(item, "div.quiet", detail.getKey() + ": " + detail.getValue()));
        }
        bibliography.unlistedLine().ifPresent(line -> Html.add(to, "p.void", line));
    }

    /** The lines of a margin comment on each entry that is wrong. */
    Map<Span, List<String>> comments() {
        Map<Span, List<String>> comments = new LinkedHashMap<>();
        for (CheckedReference entry : bibliography.entries()) {
            Span span = entry.reference().span();
            if (span != null && entry.problem()) {
                comments.put(
                        span,
                        Stream.concat(
                                        Stream.of(badge(entry)),
                                        details(entry, false).stream()
                                                .map(detail -> detail.getKey() + ": " + detail.getValue()))
                                .toList());
            }
        }
        return comments;
    }

    /** The list in the style, with each identified work as its registry has it. Any other entry stays as it was written. */
    public String correctedList() {
        return bibliography.entries().stream()
                .map(entry -> {
                    Reference reference = entry.reference();
                    boolean fields = reference.span() == null
                            && !reference.parsed().title().isEmpty();
                    return entry.lookup()
                            .identified()
                            .map(listing -> formatter.apply(listing.work()))
                            .or(() -> fields ? Optional.of(formatter.apply(reference.parsed())) : Optional.empty())
                            .map(text ->
                                    (reference.label().matches("\\d+") ? "[" + reference.label() + "] " : "") + text)
                            .orElse(reference.input());
                })
                .map(line -> Wording.oneLine(line) + "\n")
                .collect(Collectors.joining());
    }

    private List<Map.Entry<String, String>> details(CheckedReference entry, boolean verbose) {
        List<Map.Entry<String, String>> details = new ArrayList<>();
        Lookup lookup = entry.lookup();
        Work parsed = entry.reference().parsed();
        if (verbose) {
            Stream.of(
                            Map.entry("Authors", parsed.authorLine()),
                            Map.entry("Title", parsed.title()),
                            Map.entry("Year", Objects.toString(parsed.year(), "")),
                            Map.entry("Published in", parsed.container()),
                            Map.entry("DOI", parsed.doi()))
                    .filter(field -> !field.getValue().isEmpty())
                    .forEach(details::add);
        }
        if (lookup.status() != Status.OK && !lookup.equals(Lookup.NOT_ASKED)) {
            details.add(Map.entry(
                    "Finding",
                    lookup.explanation()
                            + (lookup.match() == null
                                    ? ""
                                    : lookup.confidence()
                                            .map(band -> " Title match: " + Wording.words(band) + ".")
                                            .orElse(""))));
        }
        entry.remarks().forEach(remark -> details.add(Map.entry("Note", remark)));
        lookup.fields().stream()
                .filter(Difference::differs)
                .filter(field -> field.field() != Difference.Field.PAGES && lookup.status() != Status.TITLE_MISMATCH)
                .forEach(field -> details.add(Map.entry(field.field().words(), field.sentence())));
        if (entry.problem()) {
            details.add(Map.entry("Next", entry.advice()));
        }
        if (lookup.status() != Status.OK || lookup.fields().stream().anyMatch(Difference::differs)) {
            Optional.ofNullable(formatted(lookup)).ifPresent(fixed -> details.add(Map.entry("Record", fixed)));
        }
        return details;
    }

    private @Nullable String formatted(Lookup lookup) {
        return lookup.match() == null
                ? null
                : known(formatter.apply(lookup.match().work()));
    }

    private static Mark mark(CheckedReference entry) {
        return entry.problem()
                ? Mark.CONTRADICTED
                : switch (entry.lookup().status()) {
                    case OK -> Mark.SUPPORTED;
                    case SUGGESTION -> Mark.INSUFFICIENT;
                    case NO_DOI -> Mark.DISMISSED;
                    default -> Mark.UNCHECKED;
                };
    }

    private static String badge(CheckedReference entry) {
        return mark(entry).symbol() + " " + entry.headline();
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
                    .put("formatted", formatted(lookup));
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
