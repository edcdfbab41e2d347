package app.plumbline.report;

import app.plumbline.agents.AnswerStatus;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Decision;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Outcome;
import app.plumbline.model.Passage;
import app.plumbline.model.Provenance;
import app.plumbline.model.Span;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Spells out every key of a document's JSON, so that renaming a record's member cannot break a user's script. */
final class ReportJson {
    private final boolean trace;

    ReportJson(boolean trace) {
        this.trace = trace;
    }

    ObjectNode document(CheckedDocument document) {
        DocumentResult result = document.result();
        Outcome outcome = result.outcome();
        ObjectNode node = JsonNodeFactory.instance
                .objectNode()
                .put("id", result.id())
                .put("title", result.title())
                .put("verdict", outcome.verdict().name())
                .put("error", result.error())
                .put("confidence", rounded(outcome.confidence()))
                .put("risk", outcome.risk().name())
                .put("action", outcome.action().name())
                .put("explanation", outcome.explanation())
                .put("profile", result.profile())
                .put("judge", result.judge());
        strings(node, "rules", outcome.rules());
        CheckedDocument.Origin origin = document.origin();
        if (origin != null && origin.line() > 0) {
            ObjectNode log = node.putObject("log")
                    .put("file", origin.file())
                    .put("line", origin.line())
                    .put("status", AnswerStatus.of(result).name());
            document.answer()
                    .ifPresent(answer -> log.put("run", answer.run().id())
                            .put("step", answer.step() + 1)
                            .put("intermediate", answer.isIntermediate())
                            .put("query", answer.query())
                            .put("model", answer.model())
                            .put("time", text(answer.time()))
                            .put("category", answer.run().category()));
        }
        node.putObject("gate")
                .put("passed", outcome.gate().passed())
                .put("supported_rate", outcome.gate().supportedRate())
                .put("threshold", outcome.gate().threshold())
                .put("explanation", outcome.gate().explanation());
        objects(node, "claims", document.entries(), this::claim);
        objects(
                node,
                "skipped",
                result.skipped(),
                (to, skipped) -> span(to.put("text", skipped.text()), skipped.span())
                        .put("reason", skipped.reason().name())
                        .put("explanation", skipped.explanation()));
        objects(
                node,
                "missing_sources",
                result.missing(),
                (to, citation) ->
                        span(to.put("label", citation.label()), citation.span()).put("url", citation.url()));
        objects(node, "sources", document.sources(), ReportJson::source);
        objects(
                node,
                "signatures",
                document.review().signatures(),
                (to, signed) -> to.put("reviewer", signed.reviewer())
                        .put("at", signed.at().toString())
                        .put("key", signed.key())
                        .put("signature", signed.signature())
                        .put("valid", signed.voided() == null)
                        .put("void_reason", signed.voided()));
        ReferenceReport.of(document).ifPresent(references -> node.set("bibliography", references.node()));
        return node.put("awaiting_second_reviewer", document.review().awaitingSecond());
    }

    private void claim(ObjectNode node, ShownClaim entry) {
        ClaimResult result = entry.result();
        Decision decision = result.decision();
        span(node.put("text", result.claim().text()), result.claim().span())
                .put("statement", result.claim().statement())
                .put("verdict", decision.verdict().name())
                .put("confidence", rounded(decision.confidence()))
                .put("support", rounded(decision.support()))
                .put("contradiction", rounded(decision.contradiction()))
                .put("could_not_check", decision.couldNotCheck())
                .put("critical", result.claim().critical())
                .put("risk", decision.risk().name())
                .put("action", decision.action().name());
        strings(node, "reasons", decision.reasons());
        strings(node, "rules", decision.rules());
        node.put("explanation", decision.explanation());
        node.put(
                "suggestion",
                result.suggestions().isEmpty()
                        ? null
                        : result.suggestions().get(0).replacement());
        objects(
                node,
                "suggestions",
                result.suggestions(),
                (to, s) -> span(to.put("kind", s.kind().name()), s.span())
                        .put("original", s.original())
                        .put("replacement", s.replacement()));
        objects(
                node,
                "evidence",
                result.evidence(),
                (to, evidence) -> objects(
                        passage(to, evidence.passage())
                                .put("role", evidence.role().name()),
                        "decisive",
                        evidence.decisive(),
                        ReportJson::span));
        objects(
                node,
                "rejected",
                result.rejected(),
                (to, rejection) -> strings(
                        passage(to, rejection.passage()).put("explanation", rejection.explanation()),
                        "reasons",
                        rejection.reasons()));
        objects(
                node,
                "citations",
                result.citations(),
                (to, scrub) -> to.put("source", scrub.source())
                        .put("label", scrub.label())
                        .put("p0", rounded(scrub.p0()))
                        .put("p1", rounded(scrub.p1()))
                        .put("delta", rounded(rounded(scrub.p1()) - rounded(scrub.p0())))
                        .put("decorative", scrub.decorative())
                        .put("finding", scrub.finding().name())
                        .put("better_source", scrub.betterSource()));
        objects(
                node,
                "alignment",
                result.alignment(),
                (to, check) -> to.put("aspect", check.aspect().name())
                        .put("outcome", check.outcome().name())
                        .put("detail", check.detail())
                        .put("overrides", check.overrides()));
        objects(node, "unsupported", result.unsupported(), ReportJson::span);
        if (entry.ruling() == null) {
            node.putNull("review");
        } else {
            review(node.putObject("review"), entry.ruling());
        }
        if (trace) {
            objects(
                    node,
                    "trace",
                    result.trace(),
                    (to, step) -> to.put("step", step.step().name()).put("detail", step.detail()));
        }
    }

    private static void review(ObjectNode node, ReviewRecord.Ruling ruling) {
        node.put("status", ruling.status().name())
                .put("verdict", text(ruling.verdict()))
                .put("reviewer", ruling.reviewer())
                .put("at", text(ruling.at()))
                .put("reason", ruling.reason());
        objects(
                node,
                "notes",
                ruling.notes(),
                (to, note) -> to.put("author", note.author())
                        .put("at", note.at().toString())
                        .put("text", note.text()));
    }

    private static void source(ObjectNode node, CheckedDocument.SourceRecord source) {
        Provenance provenance = source.provenance();
        node.put("id", source.id())
                .put("title", provenance.title())
                .put("url", provenance.url())
                .put("publisher", provenance.publisher())
                .put("author", provenance.author())
                .put("published", text(provenance.published()))
                .put("retrieved", text(provenance.retrieved()))
                .put("tier", provenance.tier().name())
                .put("sha256", source.hash())
                .put("unavailable", source.unavailable());
    }

    private static ObjectNode passage(ObjectNode node, Passage passage) {
        return span(node.put("source", passage.source()).put("quote", passage.quote()), passage.span())
                .put("page", passage.location().page())
                .put("location", passage.location().describe());
    }

    private static ObjectNode span(ObjectNode node, Span span) {
        return node.put("start", span.start()).put("end", span.end());
    }

    private static <T> void objects(ObjectNode node, String key, List<T> items, BiConsumer<ObjectNode, T> fill) {
        ArrayNode array = node.putArray(key);
        items.forEach(item -> fill.accept(array.addObject(), item));
    }

    private static void strings(ObjectNode node, String key, List<?> items) {
        ArrayNode array = node.putArray(key);
        items.forEach(item -> array.add(item.toString()));
    }

    private static @Nullable String text(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    private static double rounded(double score) {
        return Math.round(score * 10_000) / 10_000.0;
    }
}
