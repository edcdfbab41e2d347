package app.plumbline.references.lookup;

import app.plumbline.references.Author;
import app.plumbline.references.Confidence;
import app.plumbline.references.Difference;
import app.plumbline.references.Difference.Agreement;
import app.plumbline.references.Difference.Field;
import app.plumbline.references.Listing;
import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import app.plumbline.references.Spelling;
import app.plumbline.references.Status;
import app.plumbline.references.Work;
import app.plumbline.references.read.ReferenceParser;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry beside one record. Where the parsed fields disagree with it, the entry's own words get a second hearing. */
final class Match {
    private static final Pattern SUBTITLE = Pattern.compile("[:?] | ?[—–] | - |\\. ");
    private static final Pattern PIECE =
            Pattern.compile("[.,;:?!()\\[\\]“”\"‘«»]|['’](?!\\p{L})|(?<!\\p{L})'| (?=\\d{4},)");
    private static final int TELLING_TITLE = 20;

    private final Work cited;
    private final Listing listing;
    private final Work registered;
    private final String words;
    private final List<String> pieces;
    private final @Nullable Double similarity;
    private final Map<Field, Agreement> agreements = new EnumMap<>(Field.class);
    private boolean firstAuthor;
    private boolean misread;

    Match(Reference reference, Listing listing) {
        this.cited = reference.parsed();
        this.listing = listing;
        this.registered = listing.work();
        words = reference.span() == null ? "" : ReferenceParser.words(reference.input());
        pieces = PIECE.splitAsStream(words)
                .map(Spelling::key)
                .filter(piece -> !piece.isEmpty())
                .toList();
        similarity = titleSimilarity();
        agreements.put(
                Field.TITLE,
                similarity == null
                        ? Agreement.UNKNOWN
                        : similarity >= 0.995
                                ? Agreement.SAME
                                : Confidence.ACCEPTABLE.reachedBy(similarity) ? Agreement.CLOSE : Agreement.DIFFERENT);
        agreements.put(Field.AUTHORS, authors());
        agreements.put(Field.YEAR, year());
        agreements.put(Field.CONTAINER, container());
        agreements.put(Field.VOLUME, numbers(cited.volume(), registered.volume()));
        agreements.put(Field.PAGES, pages());
        agreements.put(
                Field.DOI,
                cited.doi().isEmpty() || registered.doi().isEmpty()
                        ? Agreement.UNKNOWN
                        : agreed(cited.doi().equals(registered.doi())));
    }

    Listing listing() {
        return listing;
    }

    Agreement of(Field field) {
        return agreements.getOrDefault(field, Agreement.UNKNOWN);
    }

    boolean differs(Field field) {
        return of(field) == Agreement.DIFFERENT;
    }

    boolean agrees(Field field) {
        return of(field) == Agreement.SAME || of(field) == Agreement.CLOSE;
    }

    boolean firstAuthorAgrees() {
        return firstAuthor;
    }

    boolean titleIs(Confidence least) {
        return similarity != null && least.reachedBy(similarity);
    }

    /** Whether many works could share the title, as with "Editorial". */
    boolean titleIsCommon() {
        return Spelling.key(registered.title()).length() < TELLING_TITLE;
    }

    /** Whether it is the same work, though some fields may be wrong. */
    boolean sameWork() {
        boolean place = agrees(Field.VOLUME) && agrees(Field.PAGES);
        if (similarity == null) {
            return place
                    && !differs(Field.YEAR)
                    && (firstAuthor || (agrees(Field.CONTAINER) && of(Field.AUTHORS) == Agreement.UNKNOWN));
        }
        boolean nothingAgainst = !differs(Field.YEAR) && !differs(Field.CONTAINER);
        if (!firstAuthor) {
            return of(Field.AUTHORS) == Agreement.UNKNOWN
                    && titleIs(Confidence.EXCELLENT)
                    && nothingAgainst
                    && (!titleIsCommon() || (agrees(Field.YEAR) && !differs(Field.PAGES)));
        }
        return (titleIs(Confidence.GOOD) && !titleIsCommon())
                || (titleIs(Confidence.ACCEPTABLE) && (nothingAgainst || place));
    }

    boolean faultless() {
        return sameWork() && !differs(Field.AUTHORS) && !differs(Field.YEAR) && !differs(Field.CONTAINER);
    }

    /** Ranks candidates: the title first, then how many other fields agree, and an article above its preprint. */
    double score() {
        double fields = agreements.values().stream()
                .mapToDouble(agreement -> switch (agreement) {
                    case SAME -> 1;
                    case CLOSE -> 0.5;
                    case DIFFERENT -> -1;
                    case UNKNOWN -> 0;
                })
                .sum();
        return (faultless() ? 100 : sameWork() ? 50 : 0)
                + 20 * (similarity == null ? 0 : similarity)
                + fields
                + (registered.type().equals(Work.PREPRINT) ? 0 : 0.25);
    }

    Lookup as(Status status, String explanation) {
        List<Difference> fields = Arrays.stream(Field.values())
                .map(field -> new Difference(
                        field,
                        field.of(cited),
                        field.of(registered),
                        field == Field.DOI && status == Status.OK && differs(field) ? Agreement.UNKNOWN : of(field)))
                .filter(field -> !field.cited().isEmpty() || !field.registered().isEmpty())
                .toList();
        return new Lookup(status, explanation, listing, similarity, fields, false);
    }

    private @Nullable Double titleSimilarity() {
        String title = Spelling.key(cited.title());
        String main = Spelling.key(SUBTITLE.split(cited.title(), 2)[0]);
        double best = 0;
        for (String form : listing.titles()) {
            String key = Spelling.key(form);
            best = Math.max(best, Spelling.similarity(title, key));
            // Either side may leave out a subtitle.
            for (MatchResult cut : SUBTITLE.matcher(form).results().toList()) {
                best = Math.max(best, nearly(title, Spelling.key(form.substring(0, cut.start()))));
            }
            best = Math.max(best, nearly(main, key));
        }
        String container = Spelling.key(cited.container());
        if (best < 1
                && listing.titles().stream()
                        .map(Spelling::key)
                        .anyMatch(key -> (!key.equals(container)
                                        || listing.containers().stream()
                                                .anyMatch(name -> holds(Spelling.key(name))
                                                        && !Spelling.key(name).equals(key)))
                                && holds(key))) {
            misread = true;
            return 1.0;
        }
        boolean translated =
                cited.title().startsWith("[") || People.isLatin(cited.title()) != People.isLatin(registered.title());
        boolean untitled = title.isEmpty()
                || listing.containers().stream()
                        .anyMatch(name -> Venues.same(cited.title(), name)
                                || (title.startsWith(Spelling.key(name)) && container.isEmpty()));
        return listing.titles().isEmpty() || (best < 0.7 && (translated || untitled)) ? null : best;
    }

    private static double nearly(String one, String other) {
        double similarity = Math.abs(one.length() - other.length()) > 3 ? 0 : Spelling.similarity(one, other);
        return similarity >= 0.95 ? similarity : 0;
    }

    /** Whether these words stand in the entry with punctuation on both sides. */
    private boolean holds(String key) {
        for (int first = 0; first < pieces.size() && !key.isEmpty(); first++) {
            int matched = 0;
            for (int at = first; at < pieces.size() && key.startsWith(pieces.get(at), matched); at++) {
                matched += pieces.get(at).length();
                if (matched == key.length()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Agreement authors() {
        List<Author> listed = registered.authors().isEmpty() ? listing.editors() : registered.authors();
        if (listed.isEmpty()) {
            return Agreement.UNKNOWN;
        }
        Author first = listed.get(0);
        boolean opens = Spelling.key(words)
                        .startsWith(Spelling.key(first.family()
                                + first.given()
                                        .substring(0, Math.min(1, first.given().length()))))
                || (first.family().length() > 3
                        && Spelling.key(words.substring(
                                        0,
                                        Math.min(
                                                words.length(), first.inverted().length() + 2)))
                                .contains(Spelling.key(first.family()))
                        && cited.authors().size() < 2);
        if (cited.authors().isEmpty() || !People.comparable(cited.authors().get(0), first)) {
            firstAuthor = opens;
            return opens ? Agreement.SAME : Agreement.UNKNOWN;
        }
        // Registries and styles differ on whether a group comes before its members.
        Author lead = cited.authors().get(0);
        firstAuthor = opens
                || People.same(lead, first)
                || listed.stream()
                        .filter(author -> !author.given().isEmpty())
                        .limit(1)
                        .anyMatch(person -> People.same(lead, person))
                || listed.stream().filter(author -> author.given().isEmpty()).anyMatch(body -> People.same(lead, body));
        if (!firstAuthor) {
            boolean groupOnly = lead.given().isEmpty() != first.given().isEmpty()
                    && (lead.given().isEmpty() ? lead : first).family().matches("\\p{Lu}{2,8}|.* .*");
            return groupOnly ? Agreement.UNKNOWN : Agreement.DIFFERENT;
        }
        List<Author> people = cited.authors().stream()
                .skip(1)
                .filter(author -> !author.given().isEmpty())
                .toList();
        long strangers = people.stream()
                .filter(author -> Stream.concat(listed.stream(), listing.editors().stream())
                        .noneMatch(other -> People.same(author, other)))
                .count();
        String entry = Spelling.key(words) + Spelling.key(cited.authorLine());
        long unnamed = listed.stream()
                .filter(author -> !entry.contains(Spelling.key(author.family()))
                        && cited.authors().stream().noneMatch(other -> People.same(other, author)))
                .count();
        // Old records often name only the first author, so strangers count only where they stand in for someone.
        if (strangers > 0 && unnamed > 0 && !misread) {
            return strangers * 2 >= people.size() ? Agreement.DIFFERENT : Agreement.CLOSE;
        }
        return unnamed > 0 && !cited.etAl() && cited.authors().size() < Math.min(listed.size(), 6)
                ? Agreement.CLOSE
                : Agreement.SAME;
    }

    private Agreement year() {
        Integer year = cited.year();
        if (year == null || listing.years().isEmpty()) {
            return Agreement.UNKNOWN;
        }
        int apart = listing.years().stream()
                .mapToInt(other -> Math.abs(other - year))
                .min()
                .orElseThrow();
        if (apart <= 1) {
            return apart == 0 ? Agreement.SAME : Agreement.CLOSE;
        }
        // A paper can appear some years after its preprint.
        boolean published = registered.type().equals(Work.PREPRINT)
                && !cited.type().equals(Work.PREPRINT)
                && cited.doi().isEmpty()
                && year > listing.years().get(0)
                && apart <= 3;
        // The parser may have taken a volume or a page for the year, as it does where there is none.
        boolean misplaced = Stream.of(
                                registered.volume(),
                                registered.issue(),
                                registered.pages(),
                                registered.title(),
                                registered.container())
                        .anyMatch(field -> field.contains(year.toString()))
                && listing.years().stream()
                        .anyMatch(other ->
                                words.replaceAll("\\S*10\\.\\d{4,5}/\\S*", "").contains(other.toString()));
        return published || misplaced ? Agreement.CLOSE : Agreement.DIFFERENT;
    }

    private Agreement container() {
        if (listing.containers().stream()
                .anyMatch(name -> Venues.same(cited.container(), name) || holds(Spelling.key(name)))) {
            return Agreement.SAME;
        }
        boolean comparable = !misread
                && similarity != null
                && isPublished(cited)
                && isPublished(registered)
                && People.isLatin(cited.container()) == People.isLatin(registered.container());
        return comparable ? Agreement.DIFFERENT : Agreement.UNKNOWN;
    }

    private static boolean isPublished(Work work) {
        return !work.container().isEmpty()
                && (work.type().equals(Work.ARTICLE) || work.type().equals(Work.PAPER));
    }

    private Agreement pages() {
        List<Long> one = Pages.range(cited.pages());
        List<Long> other = Pages.range(registered.pages());
        if (one.isEmpty() || other.isEmpty() || (misread && !one.get(0).equals(other.get(0)))) {
            return Agreement.UNKNOWN;
        }
        // A single page may point to a place within the work.
        boolean within = one.size() == 1 && one.get(0) >= other.get(0) && one.get(0) <= other.get(other.size() - 1);
        boolean same = one.get(0).equals(other.get(0))
                && (other.size() == 1 || one.size() == 1 || one.get(1).equals(other.get(1)));
        return same || within
                ? Agreement.SAME
                : other.size() == 1 && one.size() > 1 && one.get(0) == 1 ? Agreement.UNKNOWN : Agreement.DIFFERENT;
    }

    private static Agreement numbers(String one, String other) {
        return Pages.range(one).isEmpty() || Pages.range(other).isEmpty()
                ? Agreement.UNKNOWN
                : agreed(Pages.range(one).get(0).equals(Pages.range(other).get(0)));
    }

    private static Agreement agreed(boolean same) {
        return same ? Agreement.SAME : Agreement.DIFFERENT;
    }
}
