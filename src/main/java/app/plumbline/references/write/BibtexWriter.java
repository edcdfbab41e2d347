package app.plumbline.references.write;

import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One BibTeX entry, with its text escaped for TeX. */
final class BibtexWriter {

    private static final Map<String, String> BIBTEX_TYPES = Map.ofEntries(
            Map.entry(Work.ARTICLE, "article"),
            Map.entry(Work.PAPER, "inproceedings"),
            Map.entry("book", "book"),
            Map.entry("chapter", "incollection"),
            Map.entry("thesis", "phdthesis"),
            Map.entry("report", "techreport"));

    private BibtexWriter() {}

    static String bibtex(Work work, String key, String note) {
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
                tex(CslItems.publisher(work)));
        fields.put("doi", work.doi().replace("{", "%7B").replace("}", "%7D"));
        fields.put("url", CslItems.url(work).replace("{", "%7B").replace("}", "%7D"));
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
}
