package app.plumbline.workbench;

import app.plumbline.ingest.CitationBinder;
import app.plumbline.model.Action;
import app.plumbline.model.Citation;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.Decision;
import app.plumbline.model.Digest;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Evidence;
import app.plumbline.model.Extraction;
import app.plumbline.model.Facets;
import app.plumbline.model.Location;
import app.plumbline.model.Outcome;
import app.plumbline.model.Passage;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Reason;
import app.plumbline.model.Rejection;
import app.plumbline.model.Risk;
import app.plumbline.model.Role;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.model.Steering;
import app.plumbline.model.Suggestion;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.ResultCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A checker simple enough to predict: a claim is a sentence, supported by a source's sentence with the same words,
 * and contradicted by one that differs only in its digits. It notes what it had to work out, and can be held up.
 */
public final class WordChecker implements Checker {
    private static final Pattern SENTENCE = Pattern.compile("[^.\\s#][^.\\n]*\\.");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** The statements that were not found in the cache. */
    public final List<String> judged = new CopyOnWriteArrayList<>();

    public volatile String version = "words/1";
    public volatile Consumer<Claim> beforeJudging = claim -> {};

    @Override
    public String judgeVersion() {
        return version;
    }

    @Override
    public Extraction extract(Document document, Profile profile) {
        return new Extraction(
                sentences(document.content().text())
                        .map(span -> claimAt(document, span, null, profile))
                        .toList(),
                List.of());
    }

    @Override
    public Claim claimAt(Document document, Span span, String wording, Profile profile) {
        String text = span.of(document.content().text());
        List<Citation> citations = document.content().citations().stream()
                .filter(cited -> span.contains(cited.span()))
                .toList();
        return new Claim(
                span,
                text,
                wording != null ? wording : text.replaceAll(" \\[\\w+]", ""),
                citations,
                Facets.NONE,
                false,
                Steering.NONE);
    }

    @Override
    public Library open(List<Source> sources, Path index, Progress progress) {
        return new Library() {
            @Override
            public DocumentResult check(
                    Document document,
                    Extraction claims,
                    Contract contract,
                    Profile profile,
                    ResultCache cache,
                    CheckListener listener) {
                List<ClaimResult> results = new ArrayList<>();
                for (Claim claim : claims.claims()) {
                    listener.stopIfCancelled();
                    String key = Digest.ofParts(List.of(claim.text(), claim.statement(), claim.steering(), sources));
                    ClaimResult result =
                            cache.find(key).map(found -> found.movedTo(claim)).orElseGet(() -> judge(claim, sources));
                    cache.store(key, result);
                    listener.checked(results.size(), result);
                    results.add(result);
                    listener.advanced(results.size(), claims.claims().size());
                }
                var binder = new CitationBinder(sources);
                List<Citation> missing = document.content().citations().stream()
                        .filter(cited -> binder.bind(cited).isEmpty())
                        .toList();
                boolean passed = results.stream().noneMatch(ClaimResult::flagged);
                var gate = new Outcome.PassGate(passed, passed ? 1 : 0, profile.passThreshold(), "");
                var outcome = new Outcome(
                        passed ? Verdict.SUPPORTED : Verdict.MIXED, 0.9, Risk.LOW, Action.SHOW, gate, "", List.of());
                return new DocumentResult(
                        document.id(),
                        document.title(),
                        outcome,
                        results,
                        List.of(),
                        missing,
                        profile.name(),
                        judgeVersion(),
                        null);
            }

            @Override
            public void close() {}
        };
    }

    private ClaimResult judge(Claim claim, List<Source> sources) {
        beforeJudging.accept(claim);
        judged.add(claim.statement());
        List<Evidence> evidence = new ArrayList<>();
        List<Rejection> rejected = new ArrayList<>();
        List<Suggestion> suggestions = new ArrayList<>();
        for (Source source : sources) {
            for (Span span : sentences(source.content().text()).toList()) {
                String quote = span.of(source.content().text());
                var passage = new Passage(source.id(), span, quote, quote, "", Location.NONE, null);
                var place = new Steering.Place(source.id(), span);
                if (claim.steering().excluded().contains(place)) {
                    rejected.add(
                            new Rejection(passage, List.of(Reason.EVIDENCE_LOW_RELEVANCE), "Rejected by a reviewer"));
                } else if (quote.equals(claim.statement())
                        || claim.steering().pinned().contains(place)) {
                    evidence.add(new Evidence(passage, Role.SUPPORTING, List.of()));
                } else if (quote.replaceAll("\\d+", "0")
                        .equals(claim.statement().replaceAll("\\d+", "0"))) {
                    evidence.add(new Evidence(passage, Role.CONTRADICTING, List.of()));
                    MatchResult wrong =
                            DIGITS.matcher(claim.text()).results().findFirst().orElseThrow();
                    String right = DIGITS.matcher(quote)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group();
                    suggestions.add(new Suggestion(
                            Suggestion.Kind.FIGURE,
                            new Span(wrong.start(), wrong.end())
                                    .shifted(claim.span().start()),
                            wrong.group(),
                            right));
                }
            }
        }
        Verdict verdict = !suggestions.isEmpty()
                ? Verdict.CONTRADICTED
                : evidence.isEmpty() ? Verdict.INSUFFICIENT : Verdict.SUPPORTED;
        boolean good = verdict == Verdict.SUPPORTED;
        var decision = new Decision(
                verdict,
                0.9,
                good ? 1 : 0,
                0,
                good ? Risk.LOW : Risk.HIGH,
                good ? Action.SHOW : Action.HUMAN_REVIEW,
                List.of(),
                "",
                List.of());
        return new ClaimResult(
                claim, decision, evidence, rejected, List.of(), List.of(), suggestions, List.of(), List.of(), 7);
    }

    private static Stream<Span> sentences(String text) {
        return SENTENCE.matcher(text).results().map(match -> new Span(match.start(), match.end()));
    }
}
