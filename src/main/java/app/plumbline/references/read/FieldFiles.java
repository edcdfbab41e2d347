package app.plumbline.references.read;

import app.plumbline.model.BadInputException;
import app.plumbline.references.Author;
import app.plumbline.references.Bibliography;
import app.plumbline.references.Reference;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads RIS and CSL-JSON, whose entries come as fields. */
final class FieldFiles {
    static final Pattern RIS_START = Pattern.compile("(?m)^(?=TY {1,2}- )");
    private static final Pattern RIS_FIELD = Pattern.compile("(?m)^([A-Z][A-Z\\d]) {1,2}-");
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Map<String, String> RIS_TYPES = Map.ofEntries(
            Map.entry("JOUR", Work.ARTICLE),
            Map.entry("EJOUR", Work.ARTICLE),
            Map.entry("CONF", Work.PAPER),
            Map.entry("CPAPER", Work.PAPER),
            Map.entry("BOOK", "book"),
            Map.entry("CHAP", "chapter"),
            Map.entry("THES", "thesis"),
            Map.entry("RPRT", "report"),
            Map.entry("ELEC", Work.WEB),
            Map.entry("STAT", Work.LEGAL));

    private FieldFiles() {}

    static Bibliography ris(String text) {
        return new Bibliography(
                RIS_START
                        .splitAsStream(text)
                        .filter(entry -> entry.startsWith("TY"))
                        .map(FieldFiles::risEntry)
                        .toList(),
                List.of(),
                List.of());
    }

    private static Reference risEntry(String entry) {
        Map<String, List<String>> fields = new HashMap<>();
        List<MatchResult> tags = RIS_FIELD.matcher(entry).results().toList();
        for (int i = 0; i < tags.size(); i++) {
            String value = entry.substring(
                    tags.get(i).end(), i + 1 < tags.size() ? tags.get(i + 1).start() : entry.length());
            fields.computeIfAbsent(tags.get(i).group(1), tag -> new ArrayList<>())
                    .add(Spelling.plain(value));
        }
        Function<String, Stream<String>> all = names -> Arrays.stream(names.split(" ", -1))
                .flatMap(tag -> fields.getOrDefault(tag, List.of()).stream())
                .filter(value -> !value.isEmpty());
        Function<String, String> field = names -> all.apply(names).findFirst().orElse("");
        var work = new Work.Builder();
        work.type = RIS_TYPES.getOrDefault(field.apply("TY"), Work.OTHER);
        work.authors = all.apply("AU A1")
                .map(name -> name.contains(",") ? Author.named(name) : Author.organisation(name))
                .toList();
        work.title = field.apply("TI T1");
        work.container = field.apply("JF T2 JO JA J2 BT");
        work.volume = field.apply("VL");
        work.issue = field.apply("IS");
        work.pages = all.apply("SP EP").collect(Collectors.joining("-"));
        work.publisher = field.apply("PB");
        return described(
                field.apply("ID"), finish(work, field.apply("PY Y1 DA"), field.apply("DO"), field.apply("UR")));
    }

    static Bibliography cslJson(String name, String text) {
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    name + " is not valid JSON"
                            + (e.getLocation() == null
                                    ? "."
                                    : " at line " + e.getLocation().getLineNr() + "."),
                    e);
        }
        JsonNode list = root.has("items") ? root.path("items") : root;
        List<JsonNode> items = list.isArray() ? list.valueStream().toList() : List.of(list);
        if (!items.isEmpty() && items.stream().noneMatch(item -> item.has("title") || item.has("DOI"))) {
            throw new BadInputException(name + " is not CSL-JSON: none of its items has a title or a DOI.");
        }
        return new Bibliography(items.stream().map(FieldFiles::cslItem).toList(), List.of(), List.of());
    }

    private static Reference cslItem(JsonNode item) {
        Function<String, String> field = name ->
                Spelling.plain((item.path(name).isArray() ? item.path(name).path(0) : item.path(name)).asText(""));
        var work = new Work.Builder();
        work.type = item.path("type").asText(Work.OTHER).replace("journal-article", Work.ARTICLE);
        work.authors = item.path(item.has("author") ? "author" : "editor")
                .valueStream()
                .map(name -> name.has("family")
                        ? new Author(
                                (name.path("non-dropping-particle").asText("") + " "
                                                + name.path("family").asText(""))
                                        .strip(),
                                name.path("given").asText(""))
                        : Author.organisation(
                                name.path("literal").asText(name.path("name").asText(""))))
                .toList();
        work.title = field.apply("title");
        work.container = field.apply("container-title");
        work.volume = field.apply("volume");
        work.issue = field.apply("issue");
        work.pages = field.apply("page");
        work.publisher = field.apply("publisher");
        return described(
                field.apply("id"),
                finish(work, item.path("issued").toString(), field.apply("DOI"), field.apply("URL")));
    }

    /** Takes the year and the identifiers from the fields in which reference managers leave them. */
    static Work finish(Work.Builder work, String date, String doi, String links) {
        work.year = YEAR.matcher(date)
                .results()
                .findFirst()
                .map(year -> Integer.valueOf(year.group()))
                .orElse(null);
        Identifiers found = Identifiers.in(doi + " ; " + links + " ; " + work.container + " " + work.volume);
        work.doi = found.doi().isEmpty() ? doi.strip() : found.doi();
        work.arxiv = found.arxiv();
        work.url = found.url();
        if (work.container.matches("(?i).*(?:rxiv|preprint).*|corr")
                || (!work.arxiv.isEmpty() && work.container.isEmpty())) {
            work.type = Work.PREPRINT;
        } else if (work.type.equals(Work.OTHER) && !work.url.isEmpty()) {
            work.type = Work.WEB;
        }
        return work.build();
    }

    private static Reference described(String label, Work work) {
        String line = Stream.of(
                        work.authorLine(),
                        Objects.toString(work.year(), ""),
                        work.title(),
                        (work.container() + " " + work.volume()).strip(),
                        work.pages(),
                        work.doi().isEmpty() ? work.url() : "doi:" + work.doi())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". "))
                .replace(".. ", ". ");
        return new Reference(line, label, null, work, true);
    }
}
