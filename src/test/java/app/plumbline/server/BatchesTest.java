package app.plumbline.server;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.agents.LogSummary;
import app.plumbline.project.TestPostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchesTest extends ServedProject {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBatchIsCheckedStreamedAndReported(boolean shared) {
        if (shared) {
            reopen(folder -> workbench.teams().share(folder, TestPostgres.newAddress()));
        }
        String lines = record(TRUE, "'id':'a'") + "\n" + record(FALSE, "'id':'b'") + "\n{broken\n";
        String path = client.post("/v1/batches?name=nightly", lines).is(202).header("Location");
        List<String> events =
                client.get(path + "/events").is(200).text().strip().lines().toList();
        assertThat(events.get(events.size() - 2)).isEqualTo("event: end");
        JsonNode end = Client.parse(events.get(events.size() - 1).substring("data: ".length()));
        assertThat(end).isEqualTo(client.get(path).json());
        assertThat(Stream.of("state", "total", "checked", "passed")
                        .map(name -> end.path(name).asText()))
                .containsExactly("DONE", "3", "3", "1");

        assertThat(client.get(path + "/results").json().path("documents"))
                .extracting(each -> each.at("/log/status").asText())
                .containsExactly("PASSED", "CONTRADICTED", "BROKEN");
        assertThat(client.get(path + "/results?offset=1&limit=1").json().path("documents"))
                .extracting(each -> each.path("id").asText())
                .containsExactly("b");
        for (String format : List.of("csv", "junit", "sarif")) {
            assertThat(client.get(path + "/results?format=" + format).is(200).text())
                    .contains("9,000");
        }
        assertThat(client.post(path + "/cancel", "").at("/state")).isEqualTo("DONE");
        assertThat(client.post("/v1/batches", lines).header("Location")).isEqualTo(path);
        assertThat(client.get("/v1/batches").json().path("batches")).hasSize(1);
        assertThat(session.logs().list()).extracting(LogSummary::name).containsExactly("nightly.json");
    }

    @Test
    void aCancelledBatchStaysSoAndResumesWhenSentAgain() throws Exception {
        String records = "{'records':[" + record("Hold on. " + TRUE, "") + "," + record(TRUE, "") + "]}";
        String path = client.post("/v1/batches", records).is(202).header("Location");
        checker.holding.acquire();
        client.get(path + "/results").is(409);
        client.get(path + "/results?partial=true").is(200);
        try (Stream<String> events = client.lines(path + "/events")) {
            assertThat(client.post(path + "/cancel", "").at("/state")).isEqualTo("CANCELLED");
            assertThat(events.toList())
                    .startsWith("event: progress")
                    .contains("event: end")
                    .anyMatch(line -> line.contains("CANCELLED"));
        }
        checker.release.countDown();
        reopen(folder -> {});
        session.jobs().awaitIdle();
        assertThat(client.get(path).at("/state")).isEqualTo("CANCELLED");

        client.post("/v1/batches", records).is(202);
        session.jobs().awaitIdle();
        assertThat(client.get(path + "/results").at("/summary/documents")).isEqualTo("2");
    }

    @Test
    void revokingAKeyEndsItsStream() throws Exception {
        String path =
                client.post("/v1/batches", "[" + record("Hold on.", "") + "]").header("Location");
        try (Stream<String> events = client.lines(path + "/events")) {
            api.keys().revoke("bot");
            assertThat(events.toList()).contains("event: progress").doesNotContain("event: end");
        }
    }
}
