package app.plumbline.references.read;

import app.plumbline.references.Author;
import app.plumbline.references.Bibliography;
import app.plumbline.references.Reference;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ObjectResolutionException;
import org.jbibtex.ParseException;
import org.jbibtex.ReferenceValue;
import org.jbibtex.TokenMgrException;
import org.jbibtex.Value;

/** Reads BibTeX and BibLaTeX an entry at a time, so that a broken entry costs no other. */
final class BibtexEntries {
    static final Pattern START = Pattern.compile("(?m)(?:^|(?<=}))\\h*@(\\w+)\\s*[{(]\\s*([^,\\s]*)");
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("article", Work.ARTICLE),
            Map.entry("inproceedings", Work.PAPER),
            Map.entry("conference", Work.PAPER),
            Map.entry("book", "book"),
            Map.entry("incollection", "chapter"),
            Map.entry("inbook", "chapter"),
            Map.entry("phdthesis", "thesis"),
            Map.entry("mastersthesis", "thesis"),
            Map.entry("techreport", "report"),
            Map.entry("online", Work.WEB));

    private BibtexEntries() {}

    static Bibliography read(String text) {
        List<MatchResult> starts = START.matcher(text).results().toList();
        List<Reference> references = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<String, String> sources = new HashMap<>();
        List<String> all = IntStream.range(0, starts.size())
                .mapToObj(i -> text.substring(
                                starts.get(i).start(),
                                i + 1 < starts.size() ? starts.get(i + 1).start() : text.length())
                        .replaceAll("(?m)^\\h*%.*", "")
                        .strip())
                .toList();
        IntStream.range(0, all.size())
                .forEach(i -> sources.putIfAbsent(starts.get(i).group(2), all.get(i)));
        String macros = all.stream()
                .filter(source -> source.regionMatches(true, 0, "@string", 0, 7))
                .collect(Collectors.joining("\n"));
        for (int i = 0; i < all.size(); i++) {
            String key = starts.get(i).group(2);
            if (!starts.get(i).group(1).matches("(?i)string|comment|preamble")) {
                Map<String, String> fields = fields(macros, all.get(i));
                if (fields.isEmpty()) {
                    warnings.add("The entry " + key + " is not valid BibTeX, so it cannot be checked.");
                } else if (fields.containsKey("crossref")) {
                    fields(macros, sources.getOrDefault(fields.get("crossref"), ""))
                            .forEach((name, value) -> fields.putIfAbsent(
                                    name.equals("title") ? "booktitle" : name.equals("doi") ? "" : name, value));
                }
                references.add(new Reference(
                        Spelling.oneLine(all.get(i)),
                        key,
                        null,
                        work(starts.get(i).group(1), fields),
                        true));
            }
        }
        return new Bibliography(references, List.of(), warnings);
    }

    private static Map<String, String> fields(String macros, String source) {
        Map<String, String> fields = new HashMap<>();
        try {
            var parser = new BibTeXParser() {
                @Override
                public void checkStringResolution(Key key, BibTeXString string) {}

                @Override
                public void checkCrossReferenceResolution(Key key, BibTeXEntry entry) {}
            };
            // The parser is stricter about keys than BibTeX is.
            String keyed = source.replaceFirst("([{(])[^,=]*,", "$1key,");
            parser.parse(new StringReader(macros + "\n" + keyed))
                    .getEntries()
                    .values()
                    .forEach(entry -> entry.getFields()
                            .forEach((name, value) ->
                                    fields.put(name.getValue().toLowerCase(Locale.ROOT), text(value))));
        } catch (ParseException | TokenMgrException | ObjectResolutionException e) {
            fields.clear();
        }
        return fields;
    }

    private static String text(Value value) {
        return value instanceof ReferenceValue macro && macro.getString() == null ? "" : value.toUserString();
    }

    private static Work work(String type, Map<String, String> fields) {
        Function<String, String> field = names -> Arrays.stream(names.split(" ", -1))
                .map(name -> fields.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse("");
        var work = new Work.Builder();
        work.type = TYPES.getOrDefault(type.toLowerCase(Locale.ROOT), Work.OTHER);
        List<String> names = names(Spelling.oneLine(field.apply("author editor")));
        work.etAl = names.contains("others");
        work.authors = names.stream()
                .filter(name -> !name.equals("others"))
                .map(name -> name.matches("\\{[^\\\\{}][^{}]*}")
                        ? Author.organisation(Spelling.fromTex(name))
                        : Author.named(Spelling.fromTex(name)))
                .toList();
        work.title = Spelling.fromTex(field.apply("title"));
        work.container = Spelling.fromTex(field.apply("journal journaltitle booktitle"));
        work.volume = Spelling.fromTex(field.apply("volume"));
        work.issue = Spelling.fromTex(field.apply("number issue"));
        work.pages = Spelling.fromTex(field.apply("pages"));
        work.publisher = Spelling.fromTex(field.apply("publisher institution school organization"));
        String eprint =
                field.apply("archiveprefix eprinttype").matches("(?i)arxiv|") ? " arXiv:" + field.apply("eprint") : "";
        return FieldFiles.finish(
                work,
                field.apply("year date"),
                field.apply("doi").replaceAll("[{}\\\\]", ""),
                field.apply("url howpublished").replaceAll("\\\\url|[{}\\\\]", "") + " ; "
                        + Spelling.fromTex(field.apply("note")) + eprint);
    }

    /** Splits at each "and" that is outside braces. */
    private static List<String> names(String list) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < list.length(); at++) {
            depth += list.charAt(at) == '{' ? 1 : list.charAt(at) == '}' ? -1 : 0;
            if (depth == 0 && at >= start && list.regionMatches(true, at, " and ", 0, 5)) {
                names.add(list.substring(start, at));
                start = at + 5;
            }
        }
        names.add(list.substring(start));
        return names.stream().filter(name -> !name.isBlank()).toList();
    }
}
