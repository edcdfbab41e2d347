package app.plumbline.server;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.llm.StandIn;
import app.plumbline.references.StandInRegistry;
import app.plumbline.remote.LocalSite;
import app.plumbline.workbench.api.ApiOptions;
import app.plumbline.workbench.services.MemoryVault;
import app.plumbline.workbench.services.RemoteServices;
import app.plumbline.workbench.services.Setup;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServicesTest extends ServedProject {
    private static ApiOptions online(boolean links, List<String> hosts, boolean registries) {
        return new ApiOptions(3_000, 100_000, 8, Duration.ofMinutes(1), links, hosts, registries);
    }

    @Test
    void linksAreFetchedOnlyIfTheServerWasToldTo() {
        try (var site = new LocalSite()) {
            String page = site.serve("/minutes", 200, "text/plain", UNKNOWN.getBytes(StandardCharsets.UTF_8));
            String answer = "The harbour board [bought the old pier](" + page + ") in 2018.";
            assertThat(verify(answer, "'fetch_links':true").at("/passed")).isEqualTo("false");
            serve(online(true, List.of(), false));
            assertThat(verify(answer, "").at("/passed")).isEqualTo("false");
            assertThat(site.requests()).isEmpty();

            serve(online(true, List.of(LocalSite.HOST), false));
            assertThat(verify(answer, "").at("/passed")).isEqualTo("true");
        }
    }

    @Test
    void referencesAreLookedUpOnlyIfTheServerWasToldTo() throws IOException {
        try (StandInRegistry registry = StandInRegistry.ofFixtures()) {
            registry.install(workbench);
            var draft =
                    BodyPublishers.ofString(Client.JSON.writeValueAsString(Map.of("text", StandInRegistry.draft())));
            assertThat(client.send("POST", "/v1/references", draft)
                            .is(200)
                            .json()
                            .path("references"))
                    .isNotEmpty()
                    .allMatch(entry -> entry.path("status").asText().equals("NOT_CHECKED"));
            Client.Reply listed = client.post(
                    "/v1/references",
                    "{'references':['Berg, A. (2020). Tides of\\nthe north. Sea Letters, 4, 1-9.','Holm, K. (2018). Piers. Quay Press.']}");
            assertThat(List.of(listed.at("/references/0/parsed/title"), listed.at("/references/1/parsed/year")))
                    .containsExactly("Tides of the north", "2018");
            client.post("/v1/references", "{'text':'x','look_up':true}").is(403);
            Stream.of("{}", "{'references':[1]}", "{'references':[]}", "{'text':''}")
                    .forEach(body -> client.post("/v1/references", body).is(400));
            assertThat(registry.requests()).isEmpty();

            serve(online(false, List.of(), true));
            assertThat(client.send("POST", "/v1/references", draft)
                            .is(200)
                            .json()
                            .path("references"))
                    .extracting(entry -> entry.path("status").asText())
                    .contains("OK", "NOT_FOUND");
        }
    }

    @Test
    void generationReturnsOnlyWhatPassesTheCheck() {
        RemoteServices remote = RemoteServices.at(workbench.home(), new MemoryVault(), Map.of());
        String sources = ",'sources':['" + TRUE + "']}";
        String question = "{'query':'How many passengers did the Tern ferry carry?'";
        client.post("/v1/generate", question + sources).is(403);
        client.post("/v1/generate", question + "}").is(400);
        try (var model = new StandIn()) {
            remote.opinions()
                    .save(
                            remote.opinions()
                                    .saved(Setup.Kind.MODEL)
                                    .withProvider("openai")
                                    .with(Setup.Field.MODEL, "tiny")
                                    .with(Setup.Field.RATE, "60000")
                                    .with(Setup.Field.URL, model.url()),
                            "");
            model.says(data -> StandIn.written(FALSE));
            Client.Reply refused =
                    client.post("/v1/generate", question + sources).is(200);
            assertThat(List.of(refused.at("/refused"), refused.at("/results/0/text")))
                    .containsExactly("true", "null");

            remote.forgetReplies();
            model.says(data -> "I would rather not.");
            client.post("/v1/generate", question + sources).is(502);

            model.says(data -> StandIn.written(TRUE));
            assertThat(client.post("/v1/generate", question + sources).at("/results/0/text"))
                    .isEqualTo(TRUE);
            Client.Reply rewritten = client.post("/v1/generate", "{'rewrite':'" + FALSE + "'" + sources)
                    .is(200);
            assertThat(List.of(rewritten.at("/results/0/original"), rewritten.at("/results/0/text")))
                    .containsExactly(FALSE, TRUE);
        }
    }
}
