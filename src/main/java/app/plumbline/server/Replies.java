package app.plumbline.server;

import app.plumbline.agents.api.RunOverride;
import app.plumbline.agents.api.VerifiedAnswer;
import app.plumbline.agents.api.VerifiedRun;
import app.plumbline.agents.compare.ModelComparison;
import app.plumbline.agents.compare.Strategy;
import app.plumbline.model.Outcome;
import app.plumbline.model.Verdict;
import app.plumbline.report.ExportOptions;
import app.plumbline.report.Format;
import app.plumbline.workbench.api.Runs;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** The JSON of runs. */
final class Replies {
    static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private Replies() {}

    static ObjectNode of(String schema) {
        return JSON.createObjectNode().put("schema", schema);
    }

    static ObjectNode report(VerifiedRun run, Strategy strategy) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Format.JSON.exporter(ExportOptions.FILE).write(Runs.report(run), bytes);
        ObjectNode report = ((ObjectNode) JSON.readTree(bytes.toByteArray()))
                .put("run", run.id())
                .put("passed", run.passed());
        ModelComparison comparison = run.comparison();
        if (comparison != null) {
            report.set("comparison", choice(JSON.valueToTree(comparison), comparison, strategy));
        }
        return report;
    }

    static ObjectNode gate(VerifiedRun run, Strategy strategy) {
        ObjectNode gate = of("plumbline.gate/1")
                .put("run", run.id())
                .put("passed", run.passed())
                .put("risk", run.risk().name())
                .put("action", run.action().name());
        ArrayNode reasons = gate.putArray("reasons");
        ArrayNode documents = gate.putArray("documents");
        for (VerifiedAnswer answer : run.answers()) {
            Outcome outcome = answer.result().outcome();
            answer.reasons()
                    .forEach(reason -> reasons.add(
                            run.answers().size() == 1 ? reason : answer.result().id() + ": " + reason));
            documents
                    .addObject()
                    .put("id", answer.result().id())
                    .put("passed", answer.passed())
                    .put("status", answer.status().name())
                    .put("verdict", outcome.verdict().name())
                    .put("supported_rate", outcome.gate().supportedRate())
                    .put("threshold", outcome.gate().threshold())
                    .put("risk", outcome.risk().name())
                    .put("action", answer.action().name())
                    .put("in_review", answer.draft() != null)
                    .set("codes", JSON.valueToTree(answer.codes()));
        }
        ModelComparison comparison = run.comparison();
        if (comparison != null) {
            choice(gate.putObject("comparison"), comparison, strategy);
        }
        return gate;
    }

    static ObjectNode override(RunOverride override) {
        Verdict verdict = override.verdict();
        return JSON.createObjectNode()
                .put("document", override.document())
                .put("claim", override.claim())
                .put("verdict", verdict == null ? null : verdict.name())
                .put("passed", override.passed())
                .put("reason", override.reason())
                .put("reviewer", override.reviewer())
                .put("key", override.key())
                .put("at", override.at().toString());
    }

    private static ObjectNode choice(ObjectNode node, ModelComparison comparison, Strategy strategy) {
        ModelComparison.Choice choice = comparison.choice(strategy);
        Integer winner = choice.winner();
        return node.put("strategy", strategy.name())
                .put(
                        "winner",
                        winner == null ? null : comparison.answers().get(winner).model())
                .put("settled", comparison.isSettledBy(strategy))
                .put("risk", choice.risk().name())
                .put("action", choice.action().name())
                .put("consensus_hallucination", !comparison.warnings().isEmpty());
    }
}
