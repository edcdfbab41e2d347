package app.plumbline.references.lookup;

import app.plumbline.references.Author;
import app.plumbline.references.Listing;
import app.plumbline.references.Notice;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the records in a registry's reply, whether it holds one or a list. */
final class Replies {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern NOTICE_PREFIX =
            Pattern.compile("(?i)^(?:retracted(?: article| chapter)?|withdrawn) ?: ?");
    private static final Pattern PREPRINT_SERVER = Pattern.compile("(?i).*(?:rxiv|ssrn|preprints|research square).*");
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("journal-article", Work.ARTICLE),
            Map.entry("article", Work.ARTICLE),
            Map.entry("review", Work.ARTICLE),
            Map.entry("proceedings-article", Work.PAPER),
            Map.entry("posted-content", Work.PREPRINT),
            Map.entry("preprint", Work.PREPRINT),
            Map.entry("book-chapter", "chapter"),
            Map.entry("reference-entry", "entry-encyclopedia"),
            Map.entry("dissertation", "thesis"),
            Map.entry("book", "book"),
            Map.entry("monograph", "book"),
            Map.entry("edited-book", "book"),
            Map.entry("reference-book", "book"),
            Map.entry("report", "report"),
            Map.entry("dataset", "dataset"),
            Map.entry("journal", "periodical"),
            Map.entry("journal-volume", "periodical"),
            Map.entry("journal-issue", "periodical"));

    private Replies() {}

    /** Empty if the reply is not of the registry's making, as when a proxy answers in its place. */
    static Optional<List<Listing>> listings(Registry registry, String body) {
        if (registry == Registry.ARXIV) {
            return ArxivFeed.listings(body);
        }
        JsonNode root = json(body);
        return switch (registry) {
            case CROSSREF -> each(root.path("message"), "items", "DOI", Replies::crossref);
            case OPENALEX -> each(root, "results", "id", Replies::openAlex);
            case DATACITE -> each(root.at("/data/attributes"), "", "doi", Replies::dataCite);
            default ->
                root.path("total").asInt(-1) == 0
                        ? Optional.of(List.of())
                        : each(root, "data", "paperId", Replies::semanticScholar);
        };
    }

    /** Whether doi.org knows a DOI; empty if it could not tell. */
    static Optional<Boolean> exists(String body) {
        int code = json(body).path("responseCode").asInt();
        return code == 1 || code == 200 ? Optional.of(true) : code == 100 ? Optional.of(false) : Optional.empty();
    }

    /** The agency that registered a DOI, as doi.org or Crossref names it. */
    static Optional<String> agency(String body) {
        JsonNode root = json(body);
        return Optional.of(
                        root.at("/0/RA").asText(root.at("/message/agency/label").asText("")))
                .filter(name -> !name.isEmpty());
    }

    private static JsonNode json(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return JSON.missingNode();
        }
    }

    private static Optional<List<Listing>> each(
            JsonNode root, String list, String mark, Function<JsonNode, Listing> read) {
        JsonNode items = root.isArray() ? root : root.path(list);
        return items.isArray()
                ? Optional.of(
                        items.valueStream().filter(JsonNode::isObject).map(read).toList())
                : root.has(mark) ? Optional.of(List.of(read.apply(root))) : Optional.empty();
    }

    private static Listing crossref(JsonNode item) {
        var work = new Work.Builder();
        work.type = TYPES.getOrDefault(text(item, "/type"), Work.OTHER);
        work.authors = crossrefNames(item.path("author"));
        String title = text(item, "/title/0");
        String subtitle = text(item, "/subtitle/0");
        boolean whole =
                subtitle.isEmpty() || title.isEmpty() || Spelling.key(title).contains(Spelling.key(subtitle));
        work.title = whole ? title : title + (title.matches(".*[?!:.]") ? " " : ": ") + subtitle;
        List<Integer> years = Stream.of(
                        "issued",
                        "published-print",
                        "published-online",
                        "journal-issue/published-print",
                        "posted",
                        "approved")
                .map(date -> item.at("/" + date + "/date-parts/0/0").asInt())
                .filter(year -> year > 0)
                .toList();
        work.year = years.isEmpty()
                ? null
                : item.at("/published-print/date-parts/0/0").asInt(years.get(0));
        List<String> containers = texts(item, "container-title");
        // A chapter lists its series first, and its book last.
        work.container = containers.isEmpty()
                ? text(item, "/institution/0/name")
                : containers.get(work.type.equals("chapter") ? containers.size() - 1 : 0);
        work.volume = text(item, "/volume");
        work.issue = text(item, "/issue");
        work.pages = text(item, item.has("page") ? "/page" : "/article-number");
        work.publisher = text(item, "/publisher");
        work.doi = text(item, "/DOI");
        List<String> names = new ArrayList<>(texts(item, "container-title", "short-container-title"));
        names.addAll(List.of(text(item, "/event/name"), text(item, "/event/acronym")));
        return listing(
                Registry.CROSSREF,
                work,
                texts(item, "title", "original-title"),
                years,
                names,
                crossrefNames(item.path("editor")),
                item.path("updated-by")
                        .valueStream()
                        .flatMap(update -> notice(update).stream())
                        .toList(),
                text(item, "/abstract").replaceFirst("^(?i:abstract|summary):? (?=\\p{Lu})", ""),
                "");
    }

    private static List<Author> crossrefNames(JsonNode names) {
        return names.valueStream()
                .map(name -> new Author(text(name, name.has("family") ? "/family" : "/name"), text(name, "/given")))
                .filter(name -> !name.family().isEmpty())
                .toList();
    }

    private static Optional<Notice> notice(JsonNode update) {
        Notice.Kind kind =
                switch (text(update, "/type").toLowerCase(Locale.ROOT).replace('-', '_')) {
                    case "retraction", "partial_retraction", "withdrawal", "removal" -> Notice.Kind.RETRACTION;
                    case "expression_of_concern" -> Notice.Kind.EXPRESSION_OF_CONCERN;
                    case "correction", "erratum", "corrigendum" -> Notice.Kind.CORRECTION;
                    default -> null;
                };
        return Optional.ofNullable(kind)
                .map(known -> new Notice(known, text(update, "/DOI"), year(update, "/updated/date-parts/0/0")));
    }

    private static Listing openAlex(JsonNode item) {
        var work = new Work.Builder();
        work.type = TYPES.getOrDefault(text(item, "/type"), Work.OTHER);
        work.authors = item.path("authorships")
                .valueStream()
                .map(author -> Author.named(author.at("/author/display_name").asText(text(author, "/raw_author_name"))))
                .toList();
        work.title = text(item, "/title");
        work.year = year(item, "/publication_year");
        work.container = text(item, "/primary_location/source/display_name");
        if (text(item, "/primary_location/source/type").equals("repository") && work.type.equals(Work.ARTICLE)) {
            work.type = Work.PREPRINT;
        }
        work.volume = text(item, "/biblio/volume");
        work.issue = text(item, "/biblio/issue");
        work.pages = Stream.of("first_page", "last_page")
                .map(end -> text(item, "/biblio/" + end))
                .filter(page -> !page.isEmpty())
                .distinct()
                .collect(Collectors.joining("-"));
        work.doi = text(item, "/doi").replaceFirst("^https?://doi\\.org/", "");
        work.url = text(item, "/primary_location/landing_page_url");
        Map<Integer, String> words = new TreeMap<>();
        item.path("abstract_inverted_index")
                .forEachEntry((word, places) -> places.forEach(place -> words.put(place.asInt(), word)));
        List<String> hosts = item.path("locations")
                .valueStream()
                .map(place -> text(place, "/source/display_name"))
                .filter(name -> !PREPRINT_SERVER.matcher(name).matches())
                .toList();
        return listing(
                Registry.OPENALEX,
                work,
                List.of(),
                List.of(),
                hosts,
                List.of(),
                item.path("is_retracted").asBoolean()
                        ? List.of(new Notice(Notice.Kind.RETRACTION, "", null))
                        : List.of(),
                Spelling.plain(String.join(" ", words.values())),
                text(item, "/best_oa_location/pdf_url"));
    }

    private static Listing semanticScholar(JsonNode item) {
        var work = new Work.Builder();
        work.authors = item.path("authors")
                .valueStream()
                .map(author -> Author.named(text(author, "/name")))
                .toList();
        work.title = text(item, "/title");
        work.year = year(item, "/year");
        work.container = text(item, text(item, "/journal/name").isEmpty() ? "/venue" : "/journal/name");
        boolean presented = PREPRINT_SERVER.matcher(work.container).matches()
                && !text(item, "/venue").isEmpty()
                && !PREPRINT_SERVER.matcher(text(item, "/venue")).matches();
        work.container = presented ? text(item, "/venue") : work.container;
        work.type = presented || item.path("publicationTypes").toString().contains("Conference")
                ? Work.PAPER
                : work.container.isEmpty() ? Work.OTHER : Work.ARTICLE;
        work.volume = text(item, "/journal/volume").replaceFirst("^abs/.*| .*", "");
        work.pages = text(item, "/journal/pages");
        work.doi = text(item, "/externalIds/DOI");
        work.arxiv = text(item, "/externalIds/ArXiv");
        work.url = text(item, "/url");
        return listing(
                Registry.SEMANTIC_SCHOLAR,
                work,
                List.of(),
                List.of(),
                List.of(text(item, "/venue")),
                List.of(),
                List.of(),
                text(item, "/abstract"),
                text(item, "/openAccessPdf/url"));
    }

    private static Listing dataCite(JsonNode item) {
        var work = new Work.Builder();
        work.type = text(item, "/types/resourceTypeGeneral").equals("Dataset") ? "dataset" : Work.OTHER;
        work.authors = item.path("creators")
                .valueStream()
                .map(name -> name.hasNonNull("familyName")
                        ? new Author(text(name, "/familyName"), text(name, "/givenName"))
                        : text(name, "/nameType").equals("Organizational")
                                ? Author.organisation(text(name, "/name"))
                                : Author.named(text(name, "/name")))
                .toList();
        work.title = text(item, "/titles/0/title");
        work.year = year(item, "/publicationYear");
        work.publisher = text(item, item.path("publisher").isObject() ? "/publisher/name" : "/publisher");
        work.container =
                PREPRINT_SERVER.matcher(work.publisher).matches() ? work.publisher : text(item, "/container/title");
        work.doi = text(item, "/doi");
        work.url = text(item, "/url");
        String summary = item.path("descriptions")
                .valueStream()
                .filter(part -> text(part, "/descriptionType").equals("Abstract"))
                .map(part -> text(part, "/description"))
                .findFirst()
                .orElse("");
        return listing(
                Registry.DATACITE,
                work,
                item.path("titles")
                        .valueStream()
                        .map(title -> text(title, "/title"))
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                summary,
                "");
    }

    static Listing listing(
            Registry registry,
            Work.Builder work,
            List<String> titles,
            List<Integer> years,
            List<String> containers,
            List<Author> editors,
            List<Notice> notices,
            String summary,
            String fullText) {
        boolean markedOnly = NOTICE_PREFIX.matcher(work.title).find()
                && notices.stream().noneMatch(notice -> notice.kind() == Notice.Kind.RETRACTION);
        work.title = NOTICE_PREFIX.matcher(work.title).replaceFirst("");
        work.type = PREPRINT_SERVER.matcher(work.container).matches() ? Work.PREPRINT : work.type;
        return new Listing(
                registry.title(),
                work.build(),
                Stream.concat(Stream.of(work.title), titles.stream()).toList(),
                Stream.concat(Stream.ofNullable(work.year), years.stream()).toList(),
                Stream.concat(Stream.of(work.container), containers.stream()).toList(),
                editors,
                markedOnly
                        ? Stream.concat(notices.stream(), Stream.of(new Notice(Notice.Kind.RETRACTION, "", null)))
                                .toList()
                        : notices,
                summary,
                fullText);
    }

    private static String text(JsonNode node, String pointer) {
        return Spelling.plain(node.at(pointer).asText(""));
    }

    private static List<String> texts(JsonNode node, String... lists) {
        return Stream.of(lists)
                .flatMap(list -> node.path(list).valueStream())
                .map(value -> Spelling.plain(value.asText("")))
                .toList();
    }

    private static @Nullable Integer year(JsonNode node, String pointer) {
        int year = node.at(pointer).asInt();
        return year > 0 ? year : null;
    }
}
