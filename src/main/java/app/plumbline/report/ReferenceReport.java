package app.plumbline.report;

import app.plumbline.model.Span;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Reference;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** A checked bibliography, as a report of its own and as a section of the others. */
public final class ReferenceReport {
    private static final String HEADING = "References";
    private static final int LABEL_WIDTH = 19;

    private final CheckedBibliography bibliography;
    private final Function<Work, String> formatter;
    private final ReferenceDetails remarks;

    /** The formatter gives a record as a corrected entry, or an empty string for none. */
    public ReferenceReport(CheckedBibliography bibliography, Function<Work, String> formatter) {
        this.bibliography = bibliography;
        this.formatter = formatter;
        this.remarks = new ReferenceDetails(formatter);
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
                    String.format("%-" + LABEL_WIDTH + "s", ReferenceDetails.badge(entry)),
                    TextPage.style(ReferenceDetails.mark(entry)),
                    entry.reference().input(),
                    entry.problem() ? TextPage.BOLD : TextPage.PLAIN);
            List<Map.Entry<String, String>> details = remarks.details(entry, verbose);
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
                    .append(ReferenceDetails.badge(entry))
                    .append(".** ")
                    .append(MarkdownExporter.escape(entry.reference().input()))
                    .append('\n');
            remarks.details(entry, false)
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
            Html.add(item, "span.badge." + ReferenceDetails.mark(entry).style(), ReferenceDetails.badge(entry));
            Html.text(item, " " + entry.reference().input());
            remarks.details(entry, false)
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
                                        Stream.of(ReferenceDetails.badge(entry)),
                                        remarks.details(entry, false).stream()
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

    ObjectNode node() {
        return new ReferenceJson(bibliography, formatter).node();
    }
}
