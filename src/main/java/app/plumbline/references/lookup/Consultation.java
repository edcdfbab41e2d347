package app.plumbline.references.lookup;

import app.plumbline.model.Progress;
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
import java.util.Optional;
import java.util.Set;

/** The questions put to the registries about one entry. It remembers who gave no answer, since silence is not a no. */
final class Consultation {
    private static final List<Registry> SEARCHED =
            List.of(Registry.CROSSREF, Registry.OPENALEX, Registry.SEMANTIC_SCHOLAR);

    private interface Question<T> {
        T ask() throws Registries.Unanswered;
    }

    private final Set<String> failures = new LinkedHashSet<>();
    private final Set<String> searched = new LinkedHashSet<>();
    private final Registries registries;
    private final Reference reference;
    private final Progress progress;

    Consultation(Registries registries, Reference reference, Progress progress) {
        this.registries = registries;
        this.reference = reference;
        this.progress = progress;
    }

    boolean failed() {
        return !failures.isEmpty();
    }

    /** A sentence for each registry that gave no answer. */
    String failures() {
        return String.join(" ", failures);
    }

    /** The registries that answered a search, as "A or B"; empty if none did. */
    String searched() {
        return String.join(" or ", searched);
    }

    Optional<Boolean> exists(String doi) {
        return ask(Registry.DOI, () -> registries.exists(doi, progress));
    }

    Optional<String> agency(String doi) {
        return ask(Registry.DOI, () -> registries.agency(doi, progress)).flatMap(name -> name);
    }

    /** Asks one registry after another until a candidate agrees in full, and gives the best seen. */
    Optional<Match> search() {
        List<Match> candidates = new ArrayList<>();
        for (Registry registry : reference.parsed().title().isEmpty() ? List.of(Registry.CROSSREF) : SEARCHED) {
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
                                    || reference.parsed().title().isEmpty())
                            && !match.isOnlyItsPreprint())) {
                break;
            }
        }
        // A preprint names no journal, so it must not vouch for one that the published record contradicts.
        boolean published = candidates.stream()
                .anyMatch(match -> match.sameWork()
                        && match.titleIs(Confidence.EXCELLENT)
                        && match.of(Field.CONTAINER) != Difference.Agreement.UNKNOWN);
        return candidates.stream()
                .filter(match -> !published || !match.isOnlyItsPreprint())
                .max(Comparator.comparingDouble(Match::score))
                .map(this::withNotices);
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

    Optional<Listing> record(Registry registry, String doi) {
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

    Lookup interrupted(String more) {
        return new Lookup(Status.NOT_CHECKED, failures() + more, null, null, List.of(), true);
    }
}
