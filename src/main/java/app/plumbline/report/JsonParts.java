package app.plumbline.report;

import app.plumbline.model.Span;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The small shapes that recur in a JSON report. */
final class JsonParts {

    private JsonParts() {}

    static ObjectNode span(ObjectNode node, Span span) {
        return node.put("start", span.start()).put("end", span.end());
    }

    static <T> void objects(ObjectNode node, String key, List<T> items, BiConsumer<ObjectNode, T> fill) {
        ArrayNode array = node.putArray(key);
        items.forEach(item -> fill.accept(array.addObject(), item));
    }

    static void strings(ObjectNode node, String key, List<?> items) {
        ArrayNode array = node.putArray(key);
        items.forEach(item -> array.add(item.toString()));
    }

    static @Nullable String text(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    static double rounded(double score) {
        return Math.round(score * 10_000) / 10_000.0;
    }
}
