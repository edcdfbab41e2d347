package app.plumbline.ingest.logs;

import app.plumbline.model.RunStep.Cite;
import app.plumbline.model.RunStep.Material;
import app.plumbline.model.Span;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the two bodies of a call to a model's API. */
final class Calls {
    private static final String[] HISTORY = {
        "messages", "traj", "contents", "conversation", "conversations", "history", "input", "user_input"
    };
    private static final Pattern FILTERED =
            Pattern.compile("refusal|content_filter|SAFETY|PROHIBITED_CONTENT|BLOCKLIST|RECITATION");

    private Calls() {}

    static boolean isReply(JsonNode body) {
        return body.path("choices").isArray()
                || body.path("candidates").isArray()
                || body.has("promptFeedback")
                || body.path("generations").isArray()
                || (body.path("object").asText().equals("response")
                        && body.path("output").isArray())
                || (body.path("type").asText().equals("message") && body.has("stop_reason"));
    }

    /** The list of messages that a record holds, if any. */
    static JsonNode history(JsonNode record) {
        for (String key : HISTORY) {
            JsonNode list = record.path(key);
            if (list.isArray()
                    && list.valueStream()
                            .anyMatch(each ->
                                    Messages.isMessage(each.isArray() ? each.path(0) : each) || each.has("parts"))) {
                return list;
            }
        }
        return Json.NONE;
    }

    static void request(JsonNode body, Transcript transcript) {
        transcript.at(Json.text(body, "model"), null);
        JsonNode instructions = Json.first(
                body,
                "system",
                "instructions",
                "/systemInstruction/parts",
                "/system_instruction/parts",
                "/config/system_instruction");
        transcript.instructions(Json.list(instructions).stream()
                .map(part -> part.isTextual() ? part.asText() : Json.string(part, "text", "content"))
                .collect(Collectors.joining("\n\n")));
        JsonNode history = history(body);
        Messages.read(
                body.isArray() || body.isTextual() || Messages.isMessage(body)
                        ? body
                        : Json.isPresent(history)
                                ? history
                                : Json.first(body, "input", "prompt", "prompts", "contents", "question", "query"),
                transcript);
    }

    static void reply(JsonNode body, Transcript transcript) {
        transcript.at(
                Json.text(body, "model", "modelVersion", "model_version"),
                Json.time(Json.first(body, "created", "created_at", "createTime", "create_time")));
        if (body.path("choices").isArray()) {
            transcript.retrieved("search", numbered(body));
            body.path("choices")
                    .forEach(choice -> message(
                            choice,
                            choice.has("message")
                                    ? choice.path("message")
                                    : Json.object().set("content", choice.path("text")),
                            transcript));
        } else if (body.has("candidates") || body.has("promptFeedback")) {
            body.path("candidates").forEach(candidate -> candidate(candidate, transcript));
            if (Json.text(body, "/promptFeedback/blockReason") != null) {
                transcript.refuse("");
            }
        } else if (body.path("generations").isArray()) {
            JsonNode first =
                    Json.list(body.at("/generations/0")).stream().findFirst().orElse(Json.NONE);
            message(
                    first,
                    first.has("message") ? first.path("message") : Json.object().set("content", first.path("text")),
                    transcript);
        } else if (body.path("output").isArray() || body.isArray()) {
            for (JsonNode item : body.isArray() ? body : body.path("output")) {
                Messages.read(
                        Messages.isMessage(item)
                                ? item
                                : Json.object().put("role", "assistant").set("content", item),
                        transcript);
            }
        } else if (body.isTextual()) {
            transcript.say(body.asText(), List.of());
        } else if (body.has("content") || body.has("parts") || Messages.isMessage(body)) {
            message(body, body.path("content").has("parts") ? body.path("content") : body, transcript);
        } else if (Json.isPresent(body)) {
            transcript.say(Objects.requireNonNullElse(Rows.answerIn(body), body.toString()), List.of());
        }
    }

    private static void message(JsonNode choice, JsonNode message, Transcript transcript) {
        boolean filtered = FILTERED.matcher(Json.string(choice, "finish_reason", "finishReason", "stop_reason"))
                .matches();
        JsonNode content = Json.first(message, "content", "parts");
        if (filtered && content.isEmpty() && content.asText("").isBlank()) {
            transcript.refuse(Json.string(message, "refusal"));
        } else {
            Messages.read(message, "assistant", transcript);
        }
    }

    /** Perplexity's sources, which [1] and [2] count into. */
    private static List<Material> numbered(JsonNode body) {
        List<JsonNode> results = Json.list(body.path("search_results"));
        List<JsonNode> listed = body.path("citations").isEmpty() ? results : Json.list(body.path("citations"));
        return IntStream.range(0, listed.size())
                .mapToObj(i -> Materials.excerpt(
                        String.valueOf(i + 1),
                        results.stream()
                                .filter(result -> result.path("url").equals(listed.get(i)))
                                .findFirst()
                                .orElse(listed.get(i))))
                .toList();
    }

    private static void candidate(JsonNode candidate, Transcript transcript) {
        JsonNode grounding = Json.first(candidate, "groundingMetadata", "grounding_metadata");
        List<JsonNode> chunks = Json.list(Json.first(grounding, "groundingChunks", "grounding_chunks"));
        if (chunks.isEmpty()) {
            message(candidate, candidate.path("content"), transcript);
            return;
        }
        JsonNode queries = Json.first(grounding, "webSearchQueries", "web_search_queries");
        if (!queries.isEmpty()) {
            transcript.call(null, "google_search", Json.object().set("queries", queries));
        }
        transcript.retrieved(
                "grounding",
                IntStream.range(0, chunks.size())
                        .mapToObj(i -> {
                            Material chunk = Materials.passage(chunks.get(i)
                                    .valueStream()
                                    .filter(JsonNode::isObject)
                                    .findFirst()
                                    .orElse(Json.NONE));
                            return new Material(String.valueOf(i + 1), chunk.provenance(), chunk.text(), false);
                        })
                        .toList());
        List<String> parts = Json.list(candidate.at("/content/parts")).stream()
                .map(part -> part.path("thought").asBoolean()
                        ? ""
                        : part.path("text").asText(""))
                .toList();
        List<Cite> cites = new ArrayList<>();
        for (JsonNode support : Json.first(grounding, "groundingSupports", "grounding_supports")) {
            segment(support.path("segment"), parts)
                    .ifPresent(span -> Json.first(support, "groundingChunkIndices", "grounding_chunk_indices")
                            .forEach(index -> cites.add(new Cite(span, String.valueOf(index.asInt() + 1)))));
        }
        transcript.say(String.join("", parts), cites);
    }

    /** Offsets count UTF-8 bytes within one part. Where they miss the text that they are said to cover, that is searched for. */
    private static Optional<Span> segment(JsonNode segment, List<String> parts) {
        String whole = String.join("", parts);
        String expected = segment.path("text").asText("");
        int index = Json.first(segment, "partIndex", "part_index").asInt();
        if (index >= 0 && index < parts.size()) {
            byte[] bytes = parts.get(index).getBytes(StandardCharsets.UTF_8);
            int from = Json.first(segment, "startIndex", "start_index").asInt();
            int to = Json.first(segment, "endIndex", "end_index").asInt();
            if (from >= 0 && from < to && to <= bytes.length) {
                int start = String.join("", parts.subList(0, index)).length()
                        + new String(bytes, 0, from, StandardCharsets.UTF_8).length();
                String words = new String(bytes, from, to - from, StandardCharsets.UTF_8);
                if (whole.startsWith(words, start) && (expected.isEmpty() || expected.equals(words))) {
                    return Optional.of(new Span(start, start + words.length()));
                }
            }
        }
        int at = expected.isEmpty() ? -1 : whole.indexOf(expected);
        return at < 0 ? Optional.empty() : Optional.of(new Span(at, at + expected.length()));
    }
}
