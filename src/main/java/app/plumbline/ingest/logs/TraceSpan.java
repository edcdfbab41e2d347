package app.plumbline.ingest.logs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A span of OpenTelemetry, a run of LangSmith or an observation of Langfuse. */
record TraceSpan(
        String trace,
        String id,
        @Nullable String parent,
        Kind kind,
        String name,
        @Nullable Instant start,
        @Nullable Instant end,
        JsonNode input,
        JsonNode output,
        @Nullable String model,
        @Nullable String callId) {
    enum Kind {
        MODEL,
        TOOL,
        RETRIEVER,
        OTHER
    }

    /** Null unless the record is one span of a trace. */
    static @Nullable String traceOf(JsonNode record) {
        boolean span = record.has("span_id")
                || record.has("spanId")
                || record.has("dotted_order")
                || record.has("run_type")
                || record.has("operation")
                || record.has("parentObservationId")
                || record.path("context").has("span_id")
                || record.has("context.span_id");
        return span && !record.has("answer") && !record.has("agentOutput")
                ? Json.text(
                        record,
                        "trace_id",
                        "traceId",
                        "/context/trace_id",
                        "context.trace_id",
                        record.has("run_type") ? "id" : "trace_id")
                : null;
    }

    static TraceSpan of(String trace, JsonNode record) {
        if (record.has("parentObservationId") || (record.has("startTime") && record.has("type"))) {
            return langfuse(trace, record);
        }
        return Json.isPresent(Json.first(record, "span_id", "spanId", "/context/span_id", "context.span_id"))
                ? OpenTelemetry.span(trace, record)
                : langSmith(trace, record);
    }

    static TraceSpan langfuse(String trace, JsonNode observation) {
        JsonNode output = Json.decoded(observation.path("output"));
        Kind kind = output.path("type").asText().equals("tool")
                ? Kind.TOOL
                : kind(observation.path("type").asText());
        return new TraceSpan(
                trace,
                Json.string(observation, "id"),
                Json.text(observation, "parentObservationId"),
                kind,
                Json.string(observation, "name"),
                Json.time(Json.first(observation, "startTime", "timestamp")),
                Json.time(observation.path("endTime")),
                Json.decoded(observation.path("input")),
                output,
                Json.text(observation, "model"),
                Json.text(output, "tool_call_id"));
    }

    private static TraceSpan langSmith(String trace, JsonNode run) {
        return new TraceSpan(
                trace,
                Json.string(run, "id"),
                Json.text(run, "parent_run_id"),
                kind(run.path("run_type").asText()),
                Json.string(run, "name"),
                Json.time(run.path("start_time")),
                Json.time(run.path("end_time")),
                run.path("inputs"),
                run.path("outputs"),
                Json.text(run, "/extra/metadata/ls_model_name"),
                Json.text(run, "/outputs/output/tool_call_id"));
    }

    static Kind kind(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "llm", "generation", "chat", "text_completion", "generate_content" -> Kind.MODEL;
            case "tool", "execute_tool" -> Kind.TOOL;
            case "retriever", "retrieval" -> Kind.RETRIEVER;
            default -> Kind.OTHER;
        };
    }

    /** LangSmith writes a run twice: once when it starts, and once when it ends. */
    TraceSpan with(TraceSpan later) {
        return new TraceSpan(
                trace,
                id,
                parent != null ? parent : later.parent,
                kind != Kind.OTHER ? kind : later.kind,
                name.isEmpty() ? later.name : name,
                start != null ? start : later.start,
                later.end != null ? later.end : end,
                later.input.isEmpty() ? input : later.input,
                later.output.isEmpty() ? output : later.output,
                model != null ? model : later.model,
                callId != null ? callId : later.callId);
    }

    /** Without the envelope that some tracers put around a tool's arguments. */
    JsonNode arguments() {
        JsonNode inner = Json.decoded(input.path("input"));
        return input instanceof ObjectNode && input.size() == 1 && inner.isObject() ? inner : input;
    }
}
