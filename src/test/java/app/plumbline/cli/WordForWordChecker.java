package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Action;
import app.plumbline.model.Block;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.Decision;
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
import app.plumbline.model.Risk;
import app.plumbline.model.Role;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.model.Steering;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.ResultCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Stands in for the pipeline. Each paragraph is a claim, which is supported if a source holds it word for word. The
 * claims "Time out.", "Dead link." and "Crash." do as they say.
 */
final class WordForWordChecker implements Checker {
    final AtomicInteger indexed = new AtomicInteger();
    final AtomicInteger closed = new AtomicInteger();
    /** "Wait." finishes only once "Go." has started, which takes two checks at a time. */
    private final CountDownLatch go = new CountDownLatch(1);

    @Override
    public String judgeVersion() {
        return "word-for-word/1";
    }

    @Override
    public Extraction extract(Document document, Profile profile) {
        return new Extraction(
                document.content().blocks().stream()
                        .filter(block -> block.kind() == Block.Kind.PARAGRAPH)
                        .map(block -> claimAt(document, block.span(), null, profile))
                        .toList(),
                List.of());
    }

    @Override
    public Claim claimAt(Document document, Span span, String wording, Profile profile) {
        String text = span.of(document.content().text());
        return new Claim(span, text, text, List.of(), Facets.NONE, false, Steering.NONE);
    }

    @Override
    public Library open(List<Source> sources, Path index, Progress progress) {
        indexed.incrementAndGet();
        return new Library() {
            @Override
            public DocumentResult check(
                    Document document,
                    Extraction claims,
                    Contract contract,
                    Profile profile,
                    ResultCache cache,
                    CheckListener listener) {
                List<ClaimResult> results = claims.claims().stream()
                        .map(claim -> judge(claim, sources))
                        .toList();
                listener.advanced(results.size(), results.size());
                double rate = results.stream()
                        .mapToDouble(result -> result.flagged() ? 0 : 1)
                        .average()
                        .orElse(0);
                var gate = new Outcome.PassGate(
                        !results.isEmpty() && rate >= profile.passThreshold(),
                        rate,
                        profile.passThreshold(),
                        "The rate is " + rate + ".");
                var outcome = new Outcome(
                        gate.passed() ? Verdict.SUPPORTED : Verdict.INSUFFICIENT,
                        1,
                        Risk.LOW,
                        Action.SHOW,
                        gate,
                        "",
                        List.of());
                return new DocumentResult(
                        document.id(),
                        document.title(),
                        outcome,
                        results,
                        List.of(),
                        List.of(),
                        profile.name(),
                        judgeVersion(),
                        null);
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        };
    }

    private ClaimResult judge(Claim claim, List<Source> sources) {
        switch (claim.text()) {
            case "Crash." -> throw new IllegalStateException("crashed");
            case "Go." -> go.countDown();
            case "Wait." -> awaitGo();
            default -> {}
        }
        List<Evidence> evidence = new ArrayList<>();
        for (Source source : sources) {
            int at = source.content().text().indexOf(claim.text());
            if (at >= 0) {
                var passage = new Passage(
                        source.id(),
                        new Span(at, at + claim.text().length()),
                        claim.text(),
                        claim.text(),
                        "",
                        Location.NONE,
                        null);
                evidence.add(new Evidence(passage, Role.SUPPORTING, List.of()));
            }
        }
        boolean found = !evidence.isEmpty();
        var decision = new Decision(
                found ? Verdict.SUPPORTED : Verdict.INSUFFICIENT,
                1,
                found ? 1 : 0,
                0,
                Risk.LOW,
                found ? Action.SHOW : Action.HUMAN_REVIEW,
                claim.text().equals("Time out.")
                        ? List.of(Reason.SYS_TIMEOUT)
                        : claim.text().equals("Dead link.") ? List.of(Reason.EVIDENCE_SOURCE_UNAVAILABLE) : List.of(),
                "",
                List.of());
        return new ClaimResult(
                claim, decision, evidence, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), 0);
    }

    private void awaitGo() {
        try {
            assertThat(go.await(20, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
