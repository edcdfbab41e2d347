package app.plumbline.agents.compare;

import app.plumbline.ingest.CitationBinder;
import app.plumbline.ingest.WebSources;
import app.plumbline.model.Citation;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Evidence;
import app.plumbline.model.ModelQuestion;
import app.plumbline.model.Profile;
import app.plumbline.model.Provenance;
import app.plumbline.model.Reason;
import app.plumbline.model.Role;
import app.plumbline.model.Scrub;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the check of one output into its standing, its evidence and the fate of its citations. */
final class Backing {
    // A link that nobody has read may be made up, so both stay below the bar for a consensus hallucination.
    private static final double UNREAD_TRUSTED = 0.25;
    private static final double UNREAD = 0.1;

    private final Profile profile;
    private final Map<String, Source> sources;
    private final CitationBinder binder;

    Backing(List<Source> sources, Profile profile) {
        this.profile = profile;
        this.sources = sources.stream().collect(Collectors.toMap(Source::id, source -> source));
        this.binder = new CitationBinder(sources);
    }

    ModelAnswer of(ModelQuestion.Output output, DocumentResult result) {
        List<ClaimResult> claims = result.claims();
        ModelAnswer.Standing standing = standing(result);
        List<Citation> cited = output.document().content().citations();
        double evidence = claims.stream().mapToDouble(this::evidence).average().orElse(0);
        boolean trusted = standing == ModelAnswer.Standing.SUPPORTED
                && claims.stream().allMatch(claim -> backers(claim).anyMatch(this::isTrusted));
        if (standing == ModelAnswer.Standing.CONTRADICTED) {
            evidence = 0;
        } else if (standing == ModelAnswer.Standing.UNCHECKED) {
            List<Provenance> unread = cited.stream()
                    .flatMap(citation -> unread(citation).stream())
                    .toList();
            trusted = unread.stream().anyMatch(this::isTrusted);
            evidence = Math.max(evidence, trusted ? UNREAD_TRUSTED : unread.isEmpty() ? 0 : UNREAD);
        }
        List<ModelAnswer.Excerpt> passages = claims.stream()
                .flatMap(claim -> claim.evidence().stream())
                .filter(one -> one.role() != Role.BACKGROUND)
                .map(one -> new ModelAnswer.Excerpt(
                        origin(one).title(), one.passage().quote(), one.role(), one.decisiveInQuote()))
                .distinct()
                .toList();
        return new ModelAnswer(
                output.model(),
                output.document().content().text(),
                claims.stream()
                        .map(claim -> sentence(claim.claim().statement()))
                        .collect(Collectors.joining(" ")),
                output.confidence(),
                evidence,
                claims.isEmpty() ? 0 : ModelAnswer.score(output.confidence(), evidence),
                standing,
                trusted,
                result.outcome().risk(),
                result.outcome().action(),
                explanation(result),
                passages,
                cited.stream()
                        .map(citation -> fate(citation, claims))
                        .distinct()
                        .toList());
    }

    private static String sentence(String statement) {
        return statement.matches("(?s).*[.!?][\"”']?") ? statement : statement + ".";
    }

    private static ModelAnswer.Standing standing(DocumentResult result) {
        if (result.error() != null) {
            return ModelAnswer.Standing.UNREADABLE;
        }
        return result.claims().stream()
                .min(Comparator.comparingInt(Backing::rank))
                .map(Backing::standing)
                .orElse(ModelAnswer.Standing.NO_CLAIM);
    }

    private static ModelAnswer.Standing standing(ClaimResult claim) {
        return switch (claim.verdict()) {
            case SUPPORTED -> ModelAnswer.Standing.SUPPORTED;
            case CONTRADICTED -> ModelAnswer.Standing.CONTRADICTED;
            case MIXED -> ModelAnswer.Standing.MIXED;
            case INSUFFICIENT ->
                claim.decision().reasons().stream().anyMatch(Reason::isFailure)
                        ? ModelAnswer.Standing.FAILED
                        : claim.decision().couldNotCheck()
                                ? ModelAnswer.Standing.UNCHECKED
                                : ModelAnswer.Standing.INSUFFICIENT;
        };
    }

    /** The worst is lowest. */
    private static int rank(ClaimResult claim) {
        return switch (standing(claim)) {
            case CONTRADICTED -> 0;
            case FAILED -> 1;
            case MIXED -> 2;
            case INSUFFICIENT -> 3;
            case SUPPORTED -> 5;
            default -> 4;
        };
    }

    private static String explanation(DocumentResult result) {
        String whole = result.outcome().explanation();
        return result.claims().stream()
                .min(Comparator.comparingInt(Backing::rank))
                .map(worst -> (result.claims().size() > 1 ? whole + " " : "")
                        + worst.decision().explanation())
                .orElse(whole);
    }

    private double evidence(ClaimResult claim) {
        double authority = backers(claim)
                .mapToDouble(origin -> isTrusted(origin) ? 1 : origin.tier() == Tier.SECONDARY ? 0.8 : 0.5)
                .max()
                .orElse(0.5);
        return claim.decision().support()
                * authority
                * switch (claim.verdict()) {
                    case SUPPORTED -> 1;
                    case MIXED -> 0.5;
                    case CONTRADICTED, INSUFFICIENT -> 0;
                };
    }

    private Stream<Provenance> backers(ClaimResult claim) {
        return claim.evidence().stream()
                .filter(one -> one.role() == Role.SUPPORTING)
                .map(this::origin);
    }

    private Provenance origin(Evidence evidence) {
        Source source = sources.get(evidence.passage().source());
        return source == null ? Provenance.titled(evidence.passage().source()) : source.provenance();
    }

    private boolean isTrusted(Provenance origin) {
        return origin.tier() == Tier.PRIMARY || origin.isUnder(profile.trustedDomains());
    }

    /** Where a citation points, unless its text is at hand or fetching it has been tried and failed. */
    private Optional<Provenance> unread(Citation citation) {
        Optional<Source> bound = binder.bind(citation);
        return bound.isPresent()
                ? bound.filter(source -> source.unavailable() != null && !WebSources.wasLinked(source))
                        .map(Source::provenance)
                : Optional.ofNullable(citation.url())
                        .map(url -> new Provenance(url, url, null, null, null, null, Tier.SECONDARY));
    }

    private ModelAnswer.Cited fate(Citation citation, List<ClaimResult> claims) {
        Source source = binder.bind(citation).orElse(null);
        if (source == null || source.unavailable() != null) {
            return new ModelAnswer.Cited(
                    citation.label(),
                    source == null ? citation.url() : source.provenance().url(),
                    Scrub.Finding.UNAVAILABLE);
        }
        Set<Scrub.Finding> found = EnumSet.noneOf(Scrub.Finding.class);
        for (ClaimResult claim : claims) {
            claim.citations().stream()
                    .filter(scrub -> scrub.source().equals(source.id()))
                    .forEach(scrub -> found.add(scrub.finding()));
            claim.evidence().stream()
                    .filter(one -> one.passage().source().equals(source.id()) && one.role() != Role.BACKGROUND)
                    .forEach(one -> found.add(
                            one.role() == Role.SUPPORTING ? Scrub.Finding.SUPPORTS : Scrub.Finding.CONTRADICTS));
        }
        return new ModelAnswer.Cited(
                source.provenance().title(),
                source.provenance().url(),
                Stream.of(Scrub.Finding.CONTRADICTS, Scrub.Finding.SUPPORTS)
                        .filter(found::contains)
                        .findFirst()
                        .orElse(Scrub.Finding.DECORATIVE));
    }
}
