package app.plumbline.ingest.logs;

import app.plumbline.model.BadInputException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Where the parts of a record stand in a log of no known format.
 *
 * @param paths for each field a column's name, or keys joined with dots; "[0]" picks from a list and "[*]" takes all of it
 */
public record FieldMapping(Map<String, String> paths) {
    private static final List<String> FIELDS = List.of(
            "answer", "query", "sources", "id", "model", "time", "category", "toolCalls", "messages", "minAccuracy");
    static final FieldMapping NONE = new FieldMapping(Map.of());

    private static final Pattern SEPARATOR = Pattern.compile("[.\\[\\]]+");

    public FieldMapping {
        paths = Map.copyOf(paths);
        for (String field : paths.keySet()) {
            if (!FIELDS.contains(field)) {
                throw new BadInputException(
                        "There is no field \"" + field + "\" to map: give one of " + String.join(", ", FIELDS) + ".");
            }
        }
    }

    /** The record with the mapped values under their usual names. Its other members stay. */
    JsonNode apply(JsonNode record) {
        if (paths.isEmpty() || !record.isObject()) {
            return record;
        }
        ObjectNode mapped = Json.object().setAll((ObjectNode) record);
        paths.forEach((field, path) -> {
            JsonNode value = record.has(path)
                    ? record.path(path)
                    : at(
                            record,
                            SEPARATOR
                                    .splitAsStream(path)
                                    .filter(key -> !key.isEmpty() && !key.equals("$"))
                                    .toList());
            if (field.equals("answer") && (!value.isValueNode() || value.isNull())) {
                throw new BadInputException("has no text at \"" + path + "\"");
            }
            JsonNode listed = Json.decoded(value).isArray()
                    ? Json.decoded(value)
                    : mapped.arrayNode().addAll(Json.list(value));
            mapped.set(
                    field,
                    field.equals("answer")
                            ? mapped.textNode(value.asText())
                            : field.matches("sources|toolCalls|messages") ? listed : value);
        });
        return mapped;
    }

    private static JsonNode at(JsonNode given, List<String> keys) {
        if (keys.isEmpty()) {
            return given;
        }
        JsonNode node = Json.decoded(given);
        String key = keys.get(0);
        List<String> rest = keys.subList(1, keys.size());
        if (key.equals("*")) {
            ArrayNode all = Json.object().arrayNode();
            node.forEach(each -> all.addAll(Json.list(at(each, rest))));
            return all;
        }
        if (node.isArray() && key.matches("-?\\d{1,9}")) {
            int index = Integer.parseInt(key);
            return at(node.path(index < 0 ? node.size() + index : index), rest);
        }
        return at(node.path(key), rest);
    }
}
