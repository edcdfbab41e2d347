package app.plumbline.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** docs/openapi.yaml with the report's schema folded in, since a client could not fetch that without its key. */
final class OpenApi {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final String REPORT = "report.schema.json";

    private OpenApi() {}

    static JsonNode bundled() throws IOException {
        JsonNode api = new YAMLMapper()
                .readTree(text("openapi.yaml")
                        .replace(REPORT + "#/$defs/", SCHEMAS + "report_")
                        .replace(REPORT, SCHEMAS + "report"));
        ObjectNode report = (ObjectNode) Replies.JSON.readTree(text(REPORT).replace("#/$defs/", SCHEMAS + "report_"));
        ObjectNode schemas = api.withObject("/components/schemas");
        report.remove("$defs").properties().forEach(part -> schemas.set("report_" + part.getKey(), part.getValue()));
        schemas.set("report", report.without("$schema"));
        return api;
    }

    private static String text(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream("docs/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
