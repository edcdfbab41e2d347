package app.plumbline.report;

import app.plumbline.ingest.Ingest;
import app.plumbline.model.Action;
import app.plumbline.model.Alignment;
import app.plumbline.model.Block;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Content;
import app.plumbline.model.Decision;
import app.plumbline.model.Digest;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Evidence;
import app.plumbline.model.Facets;
import app.plumbline.model.Location;
import app.plumbline.model.Outcome;
import app.plumbline.model.Passage;
import app.plumbline.model.Provenance;
import app.plumbline.model.Reason;
import app.plumbline.model.Rejection;
import app.plumbline.model.Risk;
import app.plumbline.model.Role;
import app.plumbline.model.Scrub;
import app.plumbline.model.Skipped;
import app.plumbline.model.Span;
import app.plumbline.model.Steering;
import app.plumbline.model.Suggestion;
import app.plumbline.model.Tier;
import app.plumbline.model.TraceEntry;
import app.plumbline.model.Verdict;
import app.plumbline.report.CheckedDocument.SourceRecord;
import app.plumbline.report.ReviewRecord.Remark;
import app.plumbline.report.ReviewRecord.Ruling;
import app.plumbline.report.ReviewRecord.Signed;
import app.plumbline.report.ReviewRecord.Status;
import app.plumbline.verdict.Profiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Results put together by hand, so that exporters are tested apart from the pipeline. */
final class Reports {
    static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");
    static final String DRAFT = """
            # Halden's year

            Revenue rose to **$4.3 billion** in 2024 [1]. The firm employs 8,000 people [2].
            It is the largest mill in [Europe](https://europe.example/mills). We love it.

            1. Выручка выросла, και τα κέρδη.

            | Plant | Staff |
            |---|---|
            | North | 5,000 |
            """;
    static final String QUOTE = "Halden reported revenue of $4,187 million.";

    private Reports() {}

    static CheckedDocument story() {
        Content content = Ingest.standard().parse(DRAFT);
        ClaimResult wrong = claim(
                content,
                "Revenue rose to **$4.3 billion** in 2024",
                Verdict.CONTRADICTED,
                QUOTE,
                "$4.3 billion",
                "$4.2 billion");
        ClaimResult staff =
                claim(content, "The firm employs 8,000 people", Verdict.SUPPORTED, "Halden employs 8,000 people.");
        ClaimResult largest = claim(
                content,
                "It is the largest mill in [Europe](https://europe.example/mills)",
                Verdict.INSUFFICIENT,
                "Norvik is the largest mill.");
        var decorative = new ClaimResult(
                staff.claim(),
                staff.decision(),
                staff.evidence(),
                List.of(),
                List.of(new Scrub("2", "S2", 0.05, 0.07, Scrub.Finding.DECORATIVE, "S1")),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                0);
        return document(
                content,
                "Annual report",
                wrong,
                decorative,
                largest,
                claim(content, "Выручка выросла, και τα κέρδη", Verdict.SUPPORTED, "Выручка выросла."));
    }

    static CheckedDocument reviewed() {
        return reviewed(
                story(),
                Map.of(
                        1, new Ruling(Status.ACCEPTED, Verdict.SUPPORTED, "Ana", NOON, null, List.of()),
                        2,
                                new Ruling(
                                        Status.OVERRIDDEN,
                                        Verdict.SUPPORTED,
                                        "Ana",
                                        NOON,
                                        "The trade body confirms it.",
                                        List.of(new Remark("Ben", NOON, "Rang on Monday.")))));
    }

    static CheckedDocument reviewed(CheckedDocument document, Map<Integer, Ruling> rulings) {
        var signatures = List.of(
                new Signed("Ana", NOON, "ab12 cd34", "c2ln", null),
                new Signed("Ben", NOON, "ef56 7890", "b2xk", "The text changed."));
        return new CheckedDocument(
                document.result(),
                document.content(),
                document.sources(),
                new ReviewRecord(rulings, signatures, true),
                List.of(),
                null);
    }

    /** A document in which every text that a user controls is this one. */
    static CheckedDocument everywhere(String text, Verdict verdict) {
        var block = Block.of(Block.Kind.PARAGRAPH, new Span(0, text.length()), Location.NONE);
        var content = new Content(text, Content.Syntax.EXTRACTED, List.of(block), List.of(), List.of());
        return reviewed(
                document(content, text, claim(content, text, verdict, text, text, text + "!")),
                Map.of(
                        0,
                        new Ruling(Status.ACCEPTED, verdict, text, NOON, text, List.of(new Remark(text, NOON, text)))));
    }

    static CheckedDocument unreadable() {
        return CheckedDocument.of(
                DocumentResult.unreadable("r2", "Line 2 is not valid JSON.", Profiles.named("general")),
                Content.EMPTY,
                List.of());
    }

    /** The fix, if any, is the words to replace and their replacement. */
    static ClaimResult claim(Content content, String words, Verdict verdict, String quote, String... fix) {
        var claim = new Claim(span(content, words, 0), words, words, List.of(), Facets.NONE, false, Steering.NONE);
        boolean sound = verdict == Verdict.SUPPORTED;
        var decision = new Decision(
                verdict,
                0.9,
                0.5,
                0.5,
                Risk.LOW,
                sound ? Action.SHOW : Action.HUMAN_REVIEW,
                verdict == Verdict.INSUFFICIENT ? List.of(Reason.EVIDENCE_LOW_COVERAGE) : List.of(),
                "Because of the evidence.",
                List.of("rule"));
        var passage = new Passage(
                "S1", new Span(100, 100 + quote.length()), quote, quote, "", new Location(12, List.of(), null), null);
        boolean found = verdict != Verdict.INSUFFICIENT;
        return new ClaimResult(
                claim,
                decision,
                found
                        ? List.of(new Evidence(
                                passage, sound ? Role.SUPPORTING : Role.CONTRADICTING, List.of(new Span(100, 103))))
                        : List.of(),
                found
                        ? List.of()
                        : List.of(new Rejection(passage, List.of(Reason.CTXT_ENTITY_MISMATCH), "About Norvik.")),
                List.of(),
                List.of(new Alignment(
                        Alignment.Aspect.NUMBER,
                        sound ? Alignment.Outcome.MATCH : Alignment.Outcome.MISMATCH,
                        "",
                        false)),
                fix.length == 0
                        ? List.of()
                        : List.of(new Suggestion(
                                Suggestion.Kind.FIGURE,
                                span(content, fix[0], claim.span().start()),
                                fix[0],
                                fix[1])),
                List.of(claim.span()),
                List.of(new TraceEntry(TraceEntry.Step.JUDGE, "Scored.")),
                1);
    }

    static CheckedDocument document(Content content, String sourceTitle, ClaimResult... claims) {
        var outcome = new Outcome(
                Verdict.MIXED,
                0.8,
                Risk.HIGH,
                Action.HUMAN_REVIEW,
                new Outcome.PassGate(false, 0.5, 0.7, "A claim is contradicted."),
                "Mixed.",
                List.of());
        List<Skipped> skipped = content.text().contains("We love it.")
                ? List.of(new Skipped(
                        span(content, "We love it.", 0), "We love it.", Reason.CLAIM_SUBJECTIVE, "An opinion."))
                : List.of();
        var result = new DocumentResult(
                "story.md",
                sourceTitle,
                outcome,
                List.of(claims),
                skipped,
                content.citations().stream().filter(c -> c.url() != null).toList(),
                "general",
                "test/1",
                null);
        var provenance = new Provenance(
                sourceTitle,
                sourceTitle.contains(":") ? sourceTitle : "https://halden.example/report",
                null,
                null,
                LocalDate.of(2025, 2, 3),
                NOON,
                Tier.PRIMARY);
        return CheckedDocument.of(result, content, List.of(new SourceRecord("S1", Digest.of(QUOTE), provenance, null)));
    }

    static byte[] bytes(Format format, ExportOptions options, CheckedDocument... documents) {
        var out = new ByteArrayOutputStream();
        try {
            format.exporter(options).write(new Report("Test", NOON, List.of(documents)), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static String text(Format format, CheckedDocument... documents) {
        return text(format, ExportOptions.FILE, documents);
    }

    static String text(Format format, ExportOptions options, CheckedDocument... documents) {
        return new String(bytes(format, options, documents), StandardCharsets.UTF_8);
    }

    private static Span span(Content content, String words, int from) {
        int start = content.text().indexOf(words, from);
        return new Span(start, start + words.length());
    }
}
