package app.plumbline.ingest.logs;

import app.plumbline.model.AgentRun;
import app.plumbline.model.BadInputException;
import app.plumbline.model.RunStep;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the format of a record that is complete in itself, and reads it. */
final class Records {
    private Records() {}

    static @Nullable String id(JsonNode record) {
        return Json.text(
                record,
                "id",
                "custom_id",
                "conversation_id",
                "record_id",
                "/trace/id",
                "/response/id",
                "responseId",
                "/response/responseId");
    }

    /** Throws a {@link BadInputException} whose message completes "The record at line 3 …". */
    static AgentRun read(String id, int line, JsonNode record) {
        if (!record.isObject()) {
            throw new BadInputException("is not a JSON object");
        }
        var transcript = new Transcript();
        transcript.at(
                Json.text(record, "model", "model_name", "/metadata/model"),
                Json.time(Json.first(record, "time", "timestamp", "created_at", "createdAt", "date")));
        JsonNode described = record.path("trace").isObject() ? record.path("trace") : record;
        return new AgentRun(
                id,
                line,
                Json.text(described, "category", "/metadata/category", "topic", "/tags/0"),
                steps(id, record, transcript),
                Expected.in(described),
                null);
    }

    private static List<RunStep> steps(String id, JsonNode record, Transcript transcript) {
        if (ChatGptExport.recognises(record)) {
            return ChatGptExport.steps(record, transcript);
        }
        if (record.path("observations").path(0).isObject() && !record.has("answer")) {
            var trace = new Trace();
            TraceSpan whole = TraceSpan.langfuse(id, record.has("trace") ? record.path("trace") : record);
            trace.add(new TraceSpan(
                    id,
                    "",
                    null,
                    TraceSpan.Kind.OTHER,
                    "",
                    whole.start(),
                    null,
                    whole.input(),
                    whole.output(),
                    null,
                    null));
            record.path("observations").forEach(observation -> trace.add(TraceSpan.langfuse(id, observation)));
            return trace.steps(transcript);
        }
        JsonNode request = Json.decoded(Json.first(record, "/request/body", "request", "body"));
        JsonNode reply =
                Calls.isReply(record) ? record : Json.decoded(Json.first(record, "/response/body", "response"));
        String answer = Rows.answerIn(record);
        if (!record.path("answer").isTextual()
                && (Calls.isReply(reply) || Messages.role(reply).equals("assistant"))) {
            Calls.request(
                    Json.isPresent(request) ? request : Messages.isMessage(record) ? Json.NONE : record, transcript);
            transcript.retrieved("sources", Rows.sources(record));
            // Earlier answers in the history have records of their own.
            int from = transcript.size();
            Calls.reply(reply, transcript);
            return transcript.dialogue(from);
        }
        if (answer != null) {
            return Rows.steps(record, answer, transcript);
        }
        JsonNode conversation = Json.isPresent(Calls.history(request)) ? request : record;
        if (Json.isPresent(Calls.history(conversation))) {
            transcript.retrieved("sources", Rows.sources(record));
            Calls.request(conversation, transcript);
            return transcript.dialogue(0);
        }
        String failure = Json.text(record, "/response/error/message", "/error/message");
        throw new BadInputException(
                failure != null
                        ? "holds an error instead of an answer: " + failure.replaceFirst("\\.$", "")
                        : "has no \"answer\" text");
    }

    /** The records within one that only holds others: a page of an API, or several models' answers to one question. */
    static List<JsonNode> within(JsonNode record) {
        if (Rows.answerIn(record) != null || record.has("observations")) {
            return List.of();
        }
        if (ModelOutputs.matches(record)) {
            return OutputRows.rows(record);
        }
        JsonNode page = Json.first(
                record,
                "data",
                "records",
                "results",
                "rows",
                "items",
                "runs",
                "traces",
                "spans",
                "testCases",
                "test_cases",
                "goldens");
        return page.path(0).isObject() && !Json.isPresent(Calls.history(record)) ? Json.list(page) : List.of();
    }
}
