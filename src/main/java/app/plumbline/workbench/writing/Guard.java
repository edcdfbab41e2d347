package app.plumbline.workbench.writing;

import app.plumbline.ingest.Ingest;
import app.plumbline.model.Action;
import app.plumbline.model.Citation;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Content;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.Evidence;
import app.plumbline.model.Extraction;
import app.plumbline.model.Passage;
import app.plumbline.model.Profile;
import app.plumbline.model.Role;
import app.plumbline.model.Span;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.ResultCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a model's text with the local judge, and words each fault so that the model can mend it. */
final class Guard {
    private final Ingest ingest = Ingest.standard();
    private final ResultCache cache = ResultCache.inMemory();
    private final Checker checker;
    private final Checker.Library library;
    private final Contract contract;
    private final Profile profile;
    private final CheckListener listener;

    Guard(Checker checker, Checker.Library library, Contract contract, Profile profile, CheckListener listener) {
        this.checker = checker;
        this.library = library;
        this.contract = contract;
        this.profile = profile;
        this.listener = listener;
    }

    void close() {
        library.close();
    }

    /** Checks the text in its place, where its pronouns and citations have their meaning. Fills in the results and gives the errors. */
    List<String> verify(Document document, Written written, List<Passage> pack, List<ClaimResult> results) {
        Content content = ingest.revise(
                document.content(), written.appliedTo(document.content().text()));
        var revised = new Document(document.id(), document.title(), content, document.query());
        Span span = new Span(0, written.text().length()).shifted(written.span().start());
        Extraction found = checker.extract(revised, profile);
        results.addAll(check(
                revised,
                found.claims().stream()
                        .filter(claim -> claim.span().overlaps(span))
                        .toList()));
        List<String> errors = new ArrayList<>(errors(results));
        results.stream()
                .filter(result -> result.verdict() == Verdict.SUPPORTED
                        && support(result).noneMatch(passage -> isIn(pack, passage)))
                .forEach(result -> errors.add("“" + result.claim().text() + "” is not from the context."));
        found.skipped().stream()
                .filter(skipped -> skipped.span().overlaps(span))
                .forEach(skipped -> errors.add("“" + skipped.text() + "” is not a statement that can be checked."));
        if (results.isEmpty() && errors.isEmpty()) {
            errors.add("It states no fact.");
        }
        if (!cited(document.content(), written.span()).equals(cited(content, span))) {
            errors.add("It drops the sentence's citation, or adds one.");
        }
        return errors;
    }

    List<ClaimResult> check(Document document, List<Claim> claims) {
        return library.check(document, new Extraction(claims, List.of()), contract, profile, cache, listener)
                .claims();
    }

    static List<String> errors(List<ClaimResult> results) {
        return results.stream()
                .filter(result -> result.verdict() != Verdict.SUPPORTED
                        || result.decision().action() == Action.HUMAN_REVIEW)
                .map(result ->
                        "“" + result.claim().text() + "”: " + result.decision().explanation())
                .toList();
    }

    static Stream<Passage> support(ClaimResult result) {
        return result.evidence().stream()
                .filter(one -> one.role() == Role.SUPPORTING)
                .map(Evidence::passage);
    }

    private static boolean isIn(List<Passage> pack, Passage passage) {
        return pack.stream()
                .anyMatch(given ->
                        given.source().equals(passage.source()) && given.span().overlaps(passage.span()));
    }

    private static Set<String> cited(Content content, Span span) {
        return content.citations().stream()
                .filter(citation -> citation.span().overlaps(span))
                .map(Citation::label)
                .collect(Collectors.toSet());
    }
}
