package app.plumbline.references.write;

import app.plumbline.references.Author;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Listing;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that reference managers read. */
public enum Interchange {
    BIBTEX("BibTeX", "bib"),
    RIS("RIS", "ris"),
    CSL_JSON("CSL-JSON", "json");

    private static final Map<String, String> BIBTEX_TYPES = Map.of(
            Work.ARTICLE,
            "article",
            Work.PAPER,
            "inproceedings",
            "book",
            "book",
            "chapter",
            "incollection",
            "thesis",
            "phdthesis",
            "report",
            "techreport");
    private static final Map<String, String> RIS_TYPES = Map.of(
            Work.ARTICLE,
            "JOUR",
            Work.PAPER,
            "CPAPER",
            "book",
            "BOOK",
            "chapter",
            "CHAP",
            "thesis",
            "THES",
            "report",
            "RPRT",
            Work.WEB,
            "ELEC",
            Work.LEGAL,
            "STAT");

    private final String title;
    private final String extension;

    Interchange(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Each entry as its registry has it, where the work is identified, and otherwise as it was read, with a note that says so. */
    public String write(CheckedBibliography bibliography) {
        var text = new StringBuilder();
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        Set<String> keys = new HashSet<>();
        for (CheckedReference entry : bibliography.entries()) {
            Optional<Listing> listing = entry.lookup().identified();
            Work work = listing.map(Listing::work).orElse(entry.reference().parsed());
            String note = entry.retracted()
                    ? "Retracted"
                    : listing.isPresent()
                            ? ""
                            : "Not confirmed by a registry: "
                                    + entry.lookup().status().words()
                                    + (work.title().isEmpty()
                                            ? ". " + entry.reference().input()
                                            : "");
            String key = key(entry, work, keys);
            switch (this) {
                case BIBTEX -> text.append(bibtex(work, key, note));
                case RIS -> text.append(ris(work, key, note));
                case CSL_JSON -> items.add(put(csl(work, key), "note", note));
            }
        }
        return this == CSL_JSON ? items.toPrettyString() + "\n" : text.toString();
    }

    static ObjectNode csl(Work work, String id) {
        ObjectNode item = JsonNodeFactory.instance.objectNode().put("id", id).put("type", work.type());
        for (Author author : work.authors()) {
            ObjectNode name = item.withArrayProperty("author").addObject();
            put(put(name, author.given().isEmpty() ? "literal" : "family", author.family()), "given", author.given());
        }
        if (work.year() != null) {
            item.putObject("issued").putArray("date-parts").addArray().add(work.year());
        }
        put(item, "title", work.title());
        put(item, "container-title", work.container());
        put(item, "volume", work.volume());
        put(item, "issue", work.issue());
        put(item, "page", work.pages());
        put(item, "publisher", publisher(work));
        put(item, "DOI", work.doi());
        return put(item, "URL", url(work));
    }

    private static ObjectNode put(ObjectNode node, String name, String value) {
        return value.isEmpty() ? node : node.put(name, value);
    }

    /** A key that the user's file gave is kept, since their manuscript cites it. */
    private static String key(CheckedReference entry, Work work, Set<String> taken) {
        String label = entry.reference().label();
        String made = (work.authors().isEmpty()
                        ? "ref"
                        : Spelling.key(work.authors().get(0).family()).replaceAll("[^a-z]", ""))
                + Objects.toString(work.year(), "");
        String base =
                entry.reference().span() == null && label.matches("[^\\s,{}]+") ? label : made.isEmpty() ? "ref" : made;
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? base : base + "-" + n)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
    }

    private static String bibtex(Work work, String key, String note) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(
                "author",
                work.authors().stream()
                                .map(author -> author.given().isEmpty()
                                        ? "{" + tex(author.family()) + "}"
                                        : tex(author.inverted()))
                                .collect(Collectors.joining(" and "))
                        + (work.etAl() ? " and others" : ""));
        // Braces keep a style from lowering the capitals of acronyms.
        fields.put("title", tex(work.title()).replaceAll("(?<![\\\\\\p{L}])\\p{L}+\\p{Lu}\\p{L}*", "{$0}"));
        fields.put(
                work.type().equals(Work.PAPER) || work.type().equals("chapter") ? "booktitle" : "journal",
                tex(work.container()));
        fields.put("year", Objects.toString(work.year(), ""));
        fields.put("volume", tex(work.volume()));
        fields.put("number", tex(work.issue()));
        fields.put("pages", tex(work.pages()).replace("-", "--"));
        fields.put(
                work.type().equals("thesis") ? "school" : work.type().equals("report") ? "institution" : "publisher",
                tex(publisher(work)));
        fields.put("doi", work.doi().replace("{", "%7B").replace("}", "%7D"));
        fields.put("url", url(work).replace("{", "%7B").replace("}", "%7D"));
        fields.put("note", tex(note));
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> ",\n  " + field.getKey() + " = {" + field.getValue() + "}")
                .collect(Collectors.joining(
                        "", "@" + BIBTEX_TYPES.getOrDefault(work.type(), "misc") + "{" + key, "\n}\n\n"));
    }

    private static String tex(String text) {
        return Spelling.oneLine(text)
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '&', '%', '$', '#', '_' -> "\\" + (char) c;
                    case '{' -> "\\textbraceleft{}";
                    case '}' -> "\\textbraceright{}";
                    case '\\' -> "\\textbackslash{}";
                    case '~' -> "\\textasciitilde{}";
                    case '^' -> "\\textasciicircum{}";
                    default -> Character.toString(c);
                })
                .collect(Collectors.joining());
    }

    private static String ris(Work work, String key, String note) {
        var text = new StringBuilder();
        BiConsumer<String, String> line =
                (tag, value) -> text.append(value.isEmpty() ? "" : tag + "  - " + Spelling.oneLine(value) + "\r\n");
        String[] pages = work.pages().split("-", 2);
        line.accept("TY", RIS_TYPES.getOrDefault(work.type(), "GEN"));
        line.accept("ID", key);
        work.authors().forEach(author -> line.accept("AU", author.inverted()));
        line.accept("TI", work.title());
        line.accept("T2", work.container());
        line.accept("PY", Objects.toString(work.year(), ""));
        line.accept("VL", work.volume());
        line.accept("IS", work.issue());
        line.accept("SP", pages[0]);
        line.accept("EP", pages.length > 1 ? pages[1] : "");
        line.accept("PB", publisher(work));
        line.accept("DO", work.doi());
        line.accept("UR", url(work));
        line.accept("N1", note);
        return text + "ER  - \r\n\r\n";
    }

    private static String publisher(Work work) {
        return work.type().equals(Work.ARTICLE) ? "" : work.publisher();
    }

    private static String url(Work work) {
        return !work.doi().isEmpty()
                ? ""
                : work.url().isEmpty() && !work.arxiv().isEmpty()
                        ? "https://arxiv.org/abs/" + work.arxiv()
                        : work.url();
    }
}
