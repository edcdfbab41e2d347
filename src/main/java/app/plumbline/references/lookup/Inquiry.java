package app.plumbline.references.lookup;

import app.plumbline.model.Progress;
import app.plumbline.references.Author;
import app.plumbline.references.Confidence;
import app.plumbline.references.Difference;
import app.plumbline.references.Difference.Field;
import app.plumbline.references.Listing;
import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import app.plumbline.references.Status;
import app.plumbline.references.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The look-up of one entry, from its DOI or its title to a status. */
final class Inquiry {
    private static final String ARXIV_PREFIX = "10.48550/arxiv.";
    private static final List<Registry> SEARCHED =
            List.of(Registry.CROSSREF, Registry.OPENALEX, Registry.SEMANTIC_SCHOLAR);

    private interface Question<T> {
        T ask() throws Registries.Unanswered;
    }

    private final Registries registries;
    private final Reference reference;
    private final Work cited;
    private final Progress progress;
    private final Set<String> failures = new LinkedHashSet<>();
    private final Set<String> searched = new LinkedHashSet<>();

    Inquiry(Registries registries, Reference reference, Progress progress) {
        this.registries = registries;
        this.reference = reference;
        this.cited = reference.parsed();
        this.progress = progress;
    }

    static String doiOf(Work work) {
        return work.doi().isEmpty() && !work.arxiv().isEmpty()
                ? ARXIV_PREFIX + work.arxiv().toLowerCase(Locale.ROOT)
                : work.doi();
    }

    Lookup run() {
        String doi = doiOf(cited);
        return doi.isEmpty() ? withoutDoi() : withDoi(doi);
    }

    private Lookup withDoi(String doi) {
        boolean wellFormed = doi.matches("10\\.\\d{4,9}(?:\\.\\d+)*/.+");
        List<Registry> holders = !wellFormed
                ? List.of()
                : doi.startsWith(ARXIV_PREFIX)
                        ? List.of(Registry.DATACITE, Registry.ARXIV)
                        : List.of(Registry.CROSSREF, Registry.DATACITE, Registry.OPENALEX);
        for (Registry registry : holders) {
            Optional<Listing> found = record(registry, doi);
            if (found.isPresent()) {
                return compared(new Match(reference, found.get()));
            }
        }
        Optional<Boolean> exists =
                wellFormed ? ask(Registry.DOI, () -> registries.exists(doi, progress)) : Optional.of(false);
        if (exists.orElse(true) || !failures.isEmpty()) {
            Optional<Listing> found = record(Registry.SEMANTIC_SCHOLAR, doi);
            if (found.isPresent()) {
                return compared(new Match(reference, found.get()));
            }
            if (!failures.isEmpty()) {
                return interrupted("");
            }
            return Lookup.of(
                    Status.NOT_CHECKED,
                    exists.isEmpty()
                            ? "No registry that is turned on holds this DOI, and doi.org is turned off."
                            : "The DOI exists, but "
                                    + ask(Registry.DOI, () -> registries.agency(doi, progress))
                                            .flatMap(name -> name)
                                            .orElse("its agency")
                                    + " gives no record to compare the entry with.");
        }
        return unresolved(
                cited.doi().isEmpty()
                        ? "arXiv has no paper " + cited.arxiv() + "."
                        : wellFormed ? "No agency has registered this DOI." : "This is not a whole DOI.");
    }

    private Lookup unresolved(String why) {
        Optional<Match> best = search().filter(match -> match.titleIs(Confidence.ACCEPTABLE) || match.sameWork());
        if (best.isEmpty()) {
            String more = failures.isEmpty()
                    ? " No work with this title was found either."
                    : " The search by title was not finished. " + String.join(" ", failures);
            return new Lookup(Status.DOI_UNRESOLVED, why + more, null, null, List.of(), !failures.isEmpty());
        }
        Match match = best.get();
        if (match.faultless() && isWrittenInFull(match.listing().work().doi())) {
            return match.as(Status.OK, match.listing().registry() + " lists the work under this DOI.");
        }
        return match.as(Status.DOI_UNRESOLVED, why + " " + offer(match));
    }

    /** Whether the entry has this DOI after all, broken across lines in a way that misled the parser. */
    private boolean isWrittenInFull(String doi) {
        String broken =
                doi.chars().mapToObj(c -> Pattern.quote(Character.toString(c))).collect(Collectors.joining("(?:-? )?"));
        return !doi.isEmpty()
                && Pattern.compile(broken + "[.,;)]?(?: |$)", Pattern.CASE_INSENSITIVE)
                        .matcher(reference.input())
                        .find();
    }

    private Lookup compared(Match match) {
        Listing listing = match.listing();
        Work work = listing.work();
        boolean meansTheWhole =
                cited.authors().isEmpty() && (listing.titles().isEmpty() || match.titleIs(Confidence.GOOD));
        if (work.type().equals("periodical") && !meansTheWhole) {
            return unresolved("This DOI is that of a whole journal or issue, not of an article.");
        }
        boolean wrong = Stream.of(Field.TITLE, Field.AUTHORS, Field.YEAR, Field.CONTAINER)
                .anyMatch(match::differs);
        if (wrong && !failures.isEmpty()) {
            // The agency could not be asked, and other registries' copies of its records have faults of their own.
            return interrupted("");
        }
        if (match.differs(Field.TITLE) || (match.differs(Field.AUTHORS) && !match.firstAuthorAgrees())) {
            Optional<Match> meant = search().filter(other ->
                    other.sameWork() && !other.listing().work().doi().equals(work.doi()));
            if (meant.isPresent()) {
                return meant.get()
                        .as(
                                Status.WRONG_DOI,
                                "The DOI is that of “" + work.title() + "”" + by(work) + ". " + offer(meant.get()));
            }
            return match.differs(Field.TITLE)
                    ? match.as(Status.TITLE_MISMATCH, "The DOI is that of “" + work.title() + "”" + by(work) + ".")
                    : match.as(
                            Status.AUTHOR_MISMATCH,
                            "The DOI's first author is " + firstAuthor(listing) + ", not "
                                    + cited.authors().get(0).inverted().replaceFirst("\\.?$", "."));
        }
        if (!wrong && !match.agrees(Field.TITLE) && !match.agrees(Field.AUTHORS) && !match.sameWork()) {
            return match.as(
                    Status.NOT_CHECKED,
                    "The DOI exists, but the entry and the record have no title or author to compare.");
        }
        return fault(match)
                .orElseGet(() -> match.as(Status.OK, listing.registry() + " lists the work under this DOI."));
    }

    private Lookup withoutDoi() {
        if (cited.type().equals(Work.WEB)
                || cited.type().equals(Work.LEGAL)
                || cited.type().equals("article-newspaper")) {
            return Lookup.of(
                    Status.NO_DOI,
                    "A " + (cited.type().equals(Work.LEGAL) ? "legal" : "web or news")
                            + " source, which registries do not list.");
        }
        if (cited.title().isEmpty() && cited.volume().isEmpty()) {
            return Lookup.of(Status.NOT_CHECKED, "No title or DOI could be read in this entry.");
        }
        Optional<Match> best = search();
        if (best.isPresent() && best.get().faultless()) {
            return best.get().as(Status.SUGGESTION, offer(best.get()));
        }
        if (!failures.isEmpty() || searched.isEmpty()) {
            return searched.isEmpty() && failures.isEmpty()
                    ? Lookup.of(Status.NOT_CHECKED, "Every registry that can be searched is turned off.")
                    : interrupted(
                            searched.isEmpty() ? "" : " Nothing at " + String.join(" or ", searched) + " matches it.");
        }
        if (!cited.scholarly()) {
            // A book's namesake is as often a review of it, or another edition.
            return Lookup.of(
                    Status.NO_DOI,
                    "No registry lists it, as is usual for books, reports and theses. That does not show that it exists.");
        }
        if (cited.title().isEmpty()) {
            return Lookup.of(
                    Status.NOT_CHECKED,
                    "The entry has no title to search for, and no record has its author, volume and page.");
        }
        return best.filter(match -> match.sameWork() || isUnderOtherNames(match))
                .flatMap(Inquiry::fault)
                .orElseGet(() -> Lookup.of(
                        Status.NOT_FOUND,
                        "Nothing at " + String.join(" or ", searched) + " matches it."
                                + best.filter(match -> match.titleIs(Confidence.GOOD))
                                        .map(match -> " A work with a like title"
                                                + by(match.listing().work()) + " is another one.")
                                        .orElse("")));
    }

    /** The title alone does not show this, since two papers can share one. */
    private static boolean isUnderOtherNames(Match match) {
        return match.titleIs(Confidence.EXCELLENT)
                && match.differs(Field.AUTHORS)
                && (match.titleIsCommon()
                        ? match.agrees(Field.YEAR) && match.agrees(Field.CONTAINER) && !match.differs(Field.PAGES)
                        : match.agrees(Field.YEAR) || match.agrees(Field.CONTAINER));
    }

    private static Optional<Lookup> fault(Match match) {
        Work work = match.listing().work();
        if (match.differs(Field.AUTHORS)) {
            String names = work.authors().stream().limit(6).map(Author::family).collect(Collectors.joining(", "));
            return Optional.of(match.as(
                    Status.WRONG_AUTHOR,
                    "The title is real, but " + match.listing().registry() + " gives the authors as "
                            + (names.isEmpty() ? firstAuthor(match.listing()) : names)
                            + (work.authors().size() > 6 ? " and others." : ".")));
        }
        if (match.differs(Field.YEAR)) {
            return Optional.of(match.as(Status.YEAR_MISMATCH, "The work appeared in " + work.year() + "."));
        }
        return match.differs(Field.CONTAINER)
                ? Optional.of(match.as(
                        Status.WRONG_JOURNAL,
                        "The title is real, but the work appeared in "
                                + work.container().replaceFirst("\\.?$", ".")))
                : Optional.empty();
    }

    /** Asks one registry after another until a candidate agrees in full, and gives the best seen. */
    private Optional<Match> search() {
        List<Match> candidates = new ArrayList<>();
        for (Registry registry : cited.title().isEmpty() ? List.of(Registry.CROSSREF) : SEARCHED) {
            ask(registry, () -> registries.search(registry, reference, progress))
                    .ifPresent(found -> {
                        searched.add(registry.title());
                        found.stream()
                                .filter(listing -> !listing.work().type().equals("periodical"))
                                .forEach(listing -> candidates.add(new Match(reference, listing)));
                    });
            if (candidates.stream()
                    .anyMatch(match -> match.faultless()
                            && (match.titleIs(Confidence.EXCELLENT)
                                    || cited.title().isEmpty())
                            && !isOnlyItsPreprint(match))) {
                break;
            }
        }
        // A preprint names no journal, so it must not vouch for one that the published record contradicts.
        boolean published = candidates.stream()
                .anyMatch(match -> match.sameWork()
                        && match.titleIs(Confidence.EXCELLENT)
                        && match.of(Field.CONTAINER) != Difference.Agreement.UNKNOWN);
        return candidates.stream()
                .filter(match -> !published || !isOnlyItsPreprint(match))
                .max(Comparator.comparingDouble(Match::score))
                .map(this::withNotices);
    }

    private boolean isOnlyItsPreprint(Match match) {
        return match.listing().work().type().equals(Work.PREPRINT)
                && cited.scholarly()
                && !cited.type().equals(Work.PREPRINT)
                && !match.agrees(Field.CONTAINER);
    }

    /** Only Crossref tells of corrections and expressions of concern, so its record is preferred where it agrees as well. */
    private Match withNotices(Match match) {
        Listing listing = match.listing();
        if (!match.sameWork()
                || listing.registry().equals(Registry.CROSSREF.title())
                || listing.work().doi().isEmpty()
                || listing.work().type().equals(Work.PREPRINT)) {
            return match;
        }
        return record(Registry.CROSSREF, listing.work().doi())
                .map(found -> new Match(reference, found))
                .filter(other ->
                        (other.faultless() || !other.listing().notices().isEmpty())
                                && (other.listing().retracted() || !listing.retracted()))
                .orElse(match);
    }

    private Optional<Listing> record(Registry registry, String doi) {
        return ask(registry, () -> registries.byDoi(registry, doi, progress)).flatMap(found -> found);
    }

    private <T> Optional<T> ask(Registry registry, Question<T> question) {
        try {
            return registries.has(registry) ? Optional.of(question.ask()) : Optional.empty();
        } catch (Registries.Unanswered e) {
            failures.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private Lookup interrupted(String more) {
        return new Lookup(Status.NOT_CHECKED, String.join(" ", failures) + more, null, null, List.of(), true);
    }

    private String offer(Match match) {
        Listing listing = match.listing();
        String doi = listing.work().doi().isEmpty()
                ? ", with no DOI."
                : ", as doi:" + listing.work().doi() + ".";
        return listing.registry()
                + (isOnlyItsPreprint(match)
                        ? " lists it only as a preprint"
                        : match.sameWork() && match.titleIs(Confidence.GOOD)
                                ? " lists the cited work"
                                : " lists a work with a like title")
                + doi;
    }

    private static String firstAuthor(Listing listing) {
        return Stream.concat(listing.work().authors().stream(), listing.editors().stream())
                .findFirst()
                .map(Author::inverted)
                .orElse("");
    }

    private static String by(Work work) {
        return (work.authors().isEmpty()
                        ? ""
                        : " by " + work.authors().get(0).family()
                                + (work.authors().size() > 1 ? " et al." : ""))
                + (work.year() == null ? "" : " (" + work.year() + ")");
    }
}
