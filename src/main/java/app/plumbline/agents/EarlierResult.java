package app.plumbline.agents;

import app.plumbline.model.Digest;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a baseline says of one document, and no more, since a baseline may hold a great many. */
final class EarlierResult {
    final String id;
    final @Nullable String query;
    final boolean passed;
    final double rate;
    final long disputed;
    final List<String> rules;
    boolean matched;

    EarlierResult(JsonNode document) {
        id = document.path("id").asText();
        query = document.at("/log/query").isTextual()
                ? Digest.of(document.at("/log/query").asText())
                : null;
        passed = document.at("/gate/passed").asBoolean();
        rate = document.at("/gate/supported_rate").asDouble();
        disputed = document.path("claims")
                .valueStream()
                .map(claim -> claim.path("verdict").asText())
                .filter(verdict -> verdict.equals("CONTRADICTED") || verdict.equals("MIXED"))
                .count();
        rules = document.path("rules")
                .valueStream()
                .map(JsonNode::asText)
                .filter(EarlierResult::isExpectation)
                .toList();
    }

    static boolean isExpectation(String rule) {
        return rule.equals(AnswerGate.MISSING_ENTITY) || rule.equals(AnswerGate.TOOL_CALLS);
    }
}
