package app.plumbline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

public class JsonReportTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The published schema allows new keys. Here it does not, so that none goes undocumented. */
    public static void assertFitsSchema(JsonNode report) throws IOException {
        JsonNode schema = JSON.readTree(Path.of("docs/report.schema.json").toFile());
        close(schema);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(report))
                .isEmpty();
    }

    private static void close(JsonNode schema) {
        schema.forEach(JsonReportTest::close);
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }

    @Test
    void fitsThePublishedSchemaWithReviewsTracesAndErrors() throws IOException {
        assertFitsSchema(JSON.readTree(Reports.text(
                Format.JSON,
                new ExportOptions(80, false, true, 100, false),
                Reports.reviewed(),
                Reports.unreadable())));
    }

    @Test
    void theSchemaRefusesAnUnknownVerdict() throws IOException {
        JsonNode report =
                JSON.readTree(Reports.text(Format.JSON, Reports.story()).replace("CONTRADICTED", "WRONG"));
        assertThatThrownBy(() -> assertFitsSchema(report)).isInstanceOf(AssertionError.class);
    }

    @Test
    void keepsTheMachinesVerdictBesideTheReviewers() throws IOException {
        JsonNode report = JSON.readTree(Reports.text(Format.JSON, Reports.reviewed(), Reports.unreadable()));
        JsonNode claims = report.at("/documents/0/claims");

        assertThat(claims.at("/0/suggestion").asText()).isEqualTo("$4.2 billion");
        assertThat(Reports.DRAFT.substring(
                        claims.at("/0/start").asInt(), claims.at("/0/end").asInt()))
                .isEqualTo(claims.at("/0/text").asText());
        assertThat(claims.at("/1/suggestion").isNull()).isTrue();
        assertThat(claims.at("/1/citations/0/delta").asDouble()).isEqualTo(0.02);
        assertThat(claims.at("/2/verdict").asText()).isEqualTo("INSUFFICIENT");
        assertThat(claims.at("/2/review/verdict").asText()).isEqualTo("SUPPORTED");
        assertThat(report.at("/documents/0/signatures/1/valid").asBoolean(true)).isFalse();
        assertThat(report.at("/documents/1/error").asText()).isEqualTo("Line 2 is not valid JSON.");
        assertThat(report.at("/summary/supported").asInt()).isEqualTo(3);
    }
}
