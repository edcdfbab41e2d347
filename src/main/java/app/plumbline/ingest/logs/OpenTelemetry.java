package app.plumbline.ingest.logs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads spans with gen_ai or OpenInference attributes, from OTLP or a flat dump. */
final class OpenTelemetry {
    private static final Pattern DOT = Pattern.compile("\\.");

    private OpenTelemetry() {}

    static boolean isEnvelope(JsonNode record) {
        return Json.first(record, "resourceSpans", "resource_spans", "batches").isArray();
    }

    static List<JsonNode> spansIn(JsonNode envelope) {
        return Json.first(envelope, "resourceSpans", "resource_spans", "batches")
                .valueStream()
                .flatMap(resource -> Json.first(resource, "scopeSpans", "scope_spans", "instrumentationLibrarySpans")
                        .valueStream())
                .flatMap(scope -> scope.path("spans").valueStream())
                .toList();
    }

    static TraceSpan span(String trace, JsonNode span) {
        ObjectNode all = Json.object();
        flatten(
                "",
                span.path("attributes").isArray() ? members(span.path("attributes")) : span.path("attributes"),
                all);
        span.properties().stream()
                .filter(column -> column.getKey().startsWith("attributes."))
                .forEach(column -> all.set(column.getKey().substring("attributes.".length()), column.getValue()));
        JsonNode sent = either(
                all, "gen_ai.input.messages", "gen_ai.prompt", "llm.input_messages", "gcp.vertex.agent.llm_request");
        JsonNode received = either(
                all,
                "gen_ai.output.messages",
                "gen_ai.completion",
                "llm.output_messages",
                "gcp.vertex.agent.llm_response");
        String declared = Json.string(all, "openinference.span.kind", "gen_ai.operation.name", "traceloop.span.kind");
        TraceSpan.Kind kind = declared.isEmpty() && !received.isEmpty()
                ? TraceSpan.Kind.MODEL
                : TraceSpan.kind(declared.isEmpty() ? Json.string(span, "span_kind") : declared);
        JsonNode input = either(
                all,
                "gen_ai.tool.call.arguments",
                "gcp.vertex.agent.tool_call_args",
                "input.value",
                "traceloop.entity.input");
        JsonNode output = either(
                all,
                "gen_ai.tool.call.result",
                "gcp.vertex.agent.tool_response",
                "gen_ai.retrieval.documents",
                "retrieval.documents",
                "final_result",
                "output.value",
                "traceloop.entity.output");
        return new TraceSpan(
                trace,
                Json.string(span, "span_id", "spanId", "/context/span_id", "context.span_id"),
                Json.text(span, "parent_span_id", "parentSpanId", "parent_id"),
                kind,
                Objects.requireNonNullElse(Json.text(all, "gen_ai.tool.name", "tool.name"), Json.string(span, "name")),
                Json.time(Json.first(span, "startTimeUnixNano", "start_time_unix_nano", "start_time")),
                Json.time(Json.first(span, "endTimeUnixNano", "end_time_unix_nano", "end_time")),
                kind == TraceSpan.Kind.TOOL || !Json.isPresent(sent) ? input : sent,
                // A whole reply keeps the citations that its list of messages drops.
                kind == TraceSpan.Kind.TOOL || !Json.isPresent(received) || Calls.isReply(output) ? output : received,
                Json.text(all, "gen_ai.response.model", "gen_ai.request.model", "llm.model_name"),
                Json.text(all, "gen_ai.tool.call.id", "tool.id"));
    }

    /** The first attribute that is there, whole or spread over numbered keys such as "gen_ai.prompt.0.role". */
    private static JsonNode either(ObjectNode attributes, String... names) {
        for (String name : names) {
            ObjectNode tree = Json.object();
            for (Map.Entry<String, JsonNode> attribute : attributes.properties()) {
                if (attribute.getKey().startsWith(name + ".")) {
                    put(
                            tree,
                            List.of(DOT.split(attribute.getKey().substring(name.length() + 1), -1)),
                            attribute.getValue());
                }
            }
            JsonNode value = tree.has("0") ? listed(tree) : Json.decoded(attributes.path(name));
            if (value.isArray()) {
                return attributes
                        .arrayNode()
                        .addAll(value.valueStream()
                                .map(each -> each.size() == 1
                                                && Json.first(each, "message", "document")
                                                        .isObject()
                                        ? Json.first(each, "message", "document")
                                        : each)
                                .toList());
            }
            if (Json.isPresent(value)) {
                return value;
            }
        }
        return Json.NONE;
    }

    private static void put(ObjectNode tree, List<String> path, JsonNode value) {
        if (path.size() == 1) {
            tree.set(path.get(0), path.get(0).equals("metadata") ? Json.decoded(value) : value);
        } else {
            put(
                    tree.get(path.get(0)) instanceof ObjectNode child ? child : tree.putObject(path.get(0)),
                    path.subList(1, path.size()),
                    value);
        }
    }

    private static JsonNode listed(JsonNode node) {
        if (!node.isObject()) {
            return node;
        }
        if (!node.isEmpty()
                && node.properties().stream().allMatch(member -> member.getKey().matches("\\d{1,9}"))) {
            return Json.object()
                    .arrayNode()
                    .addAll(node.properties().stream()
                            .sorted(Comparator.comparingInt(member -> Integer.parseInt(member.getKey())))
                            .map(member -> listed(member.getValue()))
                            .toList());
        }
        ObjectNode copy = Json.object();
        node.properties().forEach(member -> copy.set(member.getKey(), listed(member.getValue())));
        return copy;
    }

    /** Phoenix nests attributes by the dots in their names. */
    private static void flatten(String prefix, JsonNode attributes, ObjectNode into) {
        for (Map.Entry<String, JsonNode> attribute : attributes.properties()) {
            into.set(prefix + attribute.getKey(), attribute.getValue());
            if (attribute.getValue().isObject()) {
                flatten(prefix + attribute.getKey() + ".", attribute.getValue(), into);
            }
        }
    }

    private static ObjectNode members(JsonNode pairs) {
        ObjectNode members = Json.object();
        pairs.forEach(pair -> members.set(pair.path("key").asText(), value(pair.path("value"))));
        return members;
    }

    private static JsonNode value(JsonNode typed) {
        if (typed.has("arrayValue")) {
            ArrayNode values = Json.object().arrayNode();
            typed.at("/arrayValue/values").forEach(each -> values.add(value(each)));
            return values;
        }
        return typed.has("kvlistValue")
                ? members(typed.at("/kvlistValue/values"))
                : typed.valueStream().findFirst().orElse(typed);
    }
}
