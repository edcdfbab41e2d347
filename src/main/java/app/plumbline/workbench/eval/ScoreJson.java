package app.plumbline.workbench.eval;

import app.plumbline.model.Decision;
import app.plumbline.model.Verdict;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Scores for scripts. A figure that the rows cannot give is null. */
final class ScoreJson {
    private ScoreJson() {}

    static String write(List<JudgeScore> judges, boolean listWrongRows) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("schema", "plumbline.eval/1");
        ArrayNode all = root.putArray("judges");
        for (JudgeScore judge : judges) {
            ObjectNode node = all.addObject().put("judge", judge.judge());
            measures(node.putObject("mean"), judge::mean);
            ArrayNode files = node.putArray("files");
            judge.files().forEach(file -> file(files.addObject(), file, listWrongRows));
        }
        return root.toPrettyString() + "\n";
    }

    private static void file(ObjectNode node, FileScore file, boolean listWrongRows) {
        node.put("file", file.file().toString())
                .put("rows", file.rows().size())
                .put("rows_without_claims", file.withoutClaims());
        measures(node, file::value);
        node.putObject("cases")
                .put("count", file.cases().size())
                .put("right", file.cases(ScoredRow::right))
                .put("wrongly_supported", file.cases(ScoredRow::wronglySupported));
        ArrayNode peers = node.putArray("peers");
        for (FileScore.Peer peer : file.peers()) {
            peers.addObject()
                    .put("name", peer.name())
                    .put("rows", peer.rows())
                    .put("balanced_accuracy", figure(peer.accuracy()))
                    .put("judge_on_same_rows", figure(peer.ours()));
        }
        ArrayNode problems = node.putArray("problems");
        file.problems()
                .forEach(problem ->
                        problems.addObject().put("line", problem.line()).put("message", problem.message()));
        if (listWrongRows) {
            ArrayNode errors = node.putArray("errors");
            file.wrong().forEach(row -> wrong(errors.addObject(), row));
        }
    }

    private static void wrong(ObjectNode node, ScoredRow scored) {
        Verdict outcome = scored.outcome();
        node.put("line", scored.row().line())
                .put("id", scored.row().id())
                .put("text", scored.row().text());
        scored.row().expected().forEach(node.putArray("expected")::add);
        node.put("outcome", outcome == null ? null : outcome.name()).put("support", figure(scored.support()));
        ArrayNode claims = node.putArray("claims");
        for (ScoredRow.Judged claim : scored.claims()) {
            Decision decision = claim.decision();
            ArrayNode reasons = claims.addObject()
                    .put("text", claim.text())
                    .put("verdict", decision.verdict().name())
                    .put("action", decision.action().name())
                    .put("support", figure(decision.support()))
                    .put("contradiction", figure(decision.contradiction()))
                    .put("explanation", decision.explanation())
                    .putArray("reasons");
            decision.reasons().forEach(reason -> reasons.add(reason.name()));
        }
    }

    private static void measures(ObjectNode node, ToDoubleFunction<Measure> value) {
        for (Measure measure : Measure.values()) {
            node.put(measure.key(), figure(value.applyAsDouble(measure)));
        }
    }

    private static @Nullable Double figure(double value) {
        return Double.isNaN(value) ? null : Math.round(value * 10_000) / 10_000.0;
    }
}
