package app.plumbline.server;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.ingest.Ingest;
import app.plumbline.model.Verdict;
import app.plumbline.project.TestPostgres;
import app.plumbline.report.ExportOptions;
import app.plumbline.report.Format;
import app.plumbline.review.Draft;
import app.plumbline.review.ReviewQueue;
import app.plumbline.review.Ruling;
import app.plumbline.workbench.batch.Batch;
import app.plumbline.workbench.batch.BatchListener;
import app.plumbline.workbench.batch.CheckRequest;
import app.plumbline.workbench.batch.Fetching;
import app.plumbline.workbench.batch.Run;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest extends ServedProject {
    private static final String MODELS =
            "{'id':'q','query':'How many passengers did the Tern ferry carry in 2019?','sources':['" + TRUE
                    + "'],'outputs':[{'model':'aster','claim':'" + FALSE
                    + "','confidence':0.99},{'model':'birch','claim':'" + TRUE + "','confidence':0.4}]";

    @Test
    void givesTheDocumentsThatCheckGives() throws IOException {
        for (String record : List.of(
                record(FALSE.replace(".", " [S1]. ") + UNKNOWN + " Thanks!", "'id':'r1','requiredEntities':['Bergen']"),
                "{'answer':'The fare is 4.50 euros.','toolCalls':[{'name':'fare','output':{'fare':4.50,'currency':'EUR'}}]}",
                MODELS + "}")) {
            Path file = Files.writeString(
                    temp.resolve("request"), record.replace('\'', '"').replaceFirst("\\{", "{\"object\":0,"));
            var out = new ByteArrayOutputStream();
            var request = new CheckRequest(
                    List.of(file), List.of(), null, null, null, null, new Fetching(false, false, List.of()));
            try (Run run = new Batch(() -> checker, Ingest.standard(), InputStream.nullInputStream(), workbench::home)
                    .start(request, new BatchListener() {
                        @Override
                        public void progress(String activity, double share) {}

                        @Override
                        public void warn(String sentence) {}
                    })) {
                Format.JSON.exporter(ExportOptions.FILE).write(run.report(Instant.now(), false), out);
            }
            var expected = (ObjectNode) Client.parse(out.toString(StandardCharsets.UTF_8));
            expected.findParents("file").forEach(log -> ((ObjectNode) log).put("file", "request"));
            var served = (ObjectNode) client.post("/v1/verify", record).is(200).json();
            assertThat((JsonNode) served.without(List.of("created", "run", "passed", "comparison")))
                    .isEqualTo(expected.without("created"));
        }
    }

    @Test
    void theGateSaysPassOrFailAndWhy() {
        Client.Reply pass = verify(TRUE, "'gate':true");
        assertThat(List.of(pass.at("/passed"), pass.at("/action"), pass.at("/documents/0/in_review")))
                .containsExactly("true", "SHOW", "false");
        assertThat(pass.json().path("reasons")).isEmpty();

        Client.Reply fail = verify(FALSE, "'gate':true,'threshold':0");
        assertThat(List.of(fail.at("/passed"), fail.at("/risk"), fail.at("/action")))
                .containsExactly("false", "CRITICAL", "BLOCK");
        assertThat(fail.at("/reasons/1")).contains("9,000", "4,187");

        String half = TRUE + " " + UNKNOWN;
        assertThat(verify(half, "'gate':true").at("/passed")).isEqualTo("false");
        assertThat(verify(half, "'gate':true,'threshold':0.5").at("/passed")).isEqualTo("true");
        assertThat(verify(half, "'gate':true,'threshold':0.5,'minAccuracy':0.9").at("/passed"))
                .isEqualTo("false");
        assertThat(verify(TRUE, "'gate':true,'profile':'legal'").at("/documents/0/threshold"))
                .isEqualTo("0.95");
        assertThat(verify("", "'gate':true,'threshold':0").at("/passed")).isEqualTo("false");
    }

    @Test
    void aClaimThatCouldNotBeCheckedNeverPasses() {
        Client.Reply reply = client.post(
                "/v1/verify",
                "{'gate':true,'threshold':0.5,'answer':'" + TRUE + " " + UNKNOWN.replace(".", " [S2].")
                        + "','sources':['" + TRUE + "',{'id':'S2','title':'Minutes'}]}");
        assertThat(List.of(reply.at("/passed"), reply.at("/action"), reply.at("/documents/0/status")))
                .containsExactly("false", "HUMAN_REVIEW", "COULD_NOT_CHECK");
    }

    @Test
    void severalModelsAreComparedAndKept() {
        Client.Reply reply = client.post("/v1/verify", MODELS + ",'gate':true,'strategy':'majority'}")
                .is(200);
        assertThat(List.of(
                        reply.at("/passed"),
                        reply.at("/comparison/winner"),
                        reply.at("/comparison/settled"),
                        reply.at("/documents/1/passed")))
                .containsExactly("false", "birch", "true", "true");
        assertThat(client.get("/v1/runs/" + reply.at("/run")).at("/comparison/answers/0/standing"))
                .isEqualTo("CONTRADICTED");
        assertThat(session.comparisons().list()).hasSize(1);

        String path = "/v1/runs/" + reply.at("/run") + "/overrides";
        assertThat(client.post(path, "{'passed':true,'reason':'Fine'}").is(400).at("/detail"))
                .contains("q/aster, q/birch");
        client.post(path, "{'document':'q/aster','passed':true,'reason':'Fine'}")
                .is(201);
    }

    @Test
    void usesTheProjectsSourcesAndPolicyAsTheyChange() {
        assertThat(verify(UNKNOWN, "'review':false").at("/documents/0/verdict")).isEqualTo("INSUFFICIENT");
        session.sources().addText("Minutes", UNKNOWN);
        session.policy().useProfile("support");
        Client.Reply reply = verify(UNKNOWN, "");
        assertThat(List.of(reply.at("/documents/0/verdict"), reply.at("/documents/0/profile")))
                .containsExactly("SUPPORTED", "support");
        assertThat(session.drafts().count()).isZero();
    }

    @Test
    void aFlaggedAnswerIsQueuedOnceWithTheResultsThatACheckWouldGive() {
        verify(TRUE + " " + FALSE.replace("Tern", "old Tern"), "'id':'r7','threshold':0.1");
        verify(TRUE + " " + FALSE.replace("Tern", "old Tern"), "'id':'r7'");
        session.jobs().awaitIdle();
        assertThat(checker.checks).hasValue(2);
        assertThat(session.drafts().count()).isOne();
        Draft draft = session.drafts().get(1);
        assertThat(ReviewQueue.open(draft)).isNotEmpty();
        assertThat(session.checks().recheck(1).await().result().orElseThrow().outcome())
                .isEqualTo(draft.result().orElseThrow().outcome());

        verify(FALSE, "'profile':'finance'");
        session.jobs().awaitIdle();
        assertThat(session.drafts().get(2).result().orElseThrow().profile()).isEqualTo("general");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void overridesAreKeptCountedAndAudited(boolean shared) {
        if (shared) {
            reopen(folder -> workbench.teams().share(folder, TestPostgres.newAddress()));
        }
        assertThat(client.get("/v1/kpis").json().at("/runs/pass_rate").isNull()).isTrue();
        Client.Reply failed = verify(FALSE, "'id':'nul\\u0000'");
        String path = "/v1/runs/" + failed.at("/run");
        client.post(
                        path + "/overrides",
                        "{'claim':0,'verdict':'SUPPORTED','reason':'=Restated by phone','reviewer':'Desk'}")
                .is(201);
        client.post("/v1/runs/" + verify(TRUE, "").at("/run") + "/overrides", "{'passed':false,'reason':'Wrong ferry'}")
                .is(201);
        reopen(folder -> {});

        Client.Reply kept = client.get(path).is(200);
        assertThat(kept.json().path("documents")).isEqualTo(failed.json().path("documents"));
        assertThat(List.of(kept.at("/key"), kept.at("/overrides/0/reviewer"))).containsExactly("bot", "Desk");
        assertThat(session.drafts()
                        .get(1)
                        .claims()
                        .get(0)
                        .ruling()
                        .orElseThrow()
                        .reviewer())
                .isEqualTo("Desk (API key bot)");

        Client.Reply kpis = client.get("/v1/kpis").is(200);
        assertThat(Stream.of(
                                "/runs/runs",
                                "/runs/pass_rate",
                                "/runs/overridden",
                                "/runs/false_passes",
                                "/runs/outcomes/CONTRADICTED",
                                "/review/open_flags",
                                "/review/override_rate")
                        .map(kpis::at))
                .containsExactly("2", "0.5", "2", "1", "1", "0", "1.0");
        assertThat(client.get("/v1/kpis?since=2999-01-01").at("/runs/runs")).isEqualTo("0");

        List<JsonNode> audit = client.get("/v1/audit")
                .is(200)
                .text()
                .lines()
                .map(Client::parse)
                .toList();
        assertThat(audit)
                .filteredOn(entry -> entry.path("actor").asText().contains("API key bot"))
                .extracting(entry -> entry.path("action").asText())
                .containsExactly(
                        "draft.received",
                        "api.verified",
                        "claim.overridden",
                        "api.overridden",
                        "api.verified",
                        "api.overridden");
        assertThat(client.get("/v1/audit?format=csv&after=" + (audit.size() - 1))
                        .text()
                        .lines())
                .hasSize(2);
        assertThat(session.audit().firstBreak()).isEmpty();
    }

    @Test
    void anOverrideNeverReplacesAReviewersDecision() {
        String path = "/v1/runs/" + verify(FALSE, "").at("/run") + "/overrides";
        for (String wrong : List.of(
                "{'passed':true}",
                "{'reason':'x'}",
                "{'passed':false,'reason':'x'}",
                "{'claim':1,'verdict':'MIXED','reason':'x'}",
                "{'claim':0,'verdict':'TRUE','reason':'x'}",
                "{'pased':true,'reason':'x'}")) {
            client.post(path, wrong).is(400);
        }
        session.review().accept(1, session.drafts().get(1).claims().get(0).id());
        client.post(path, "{'claim':0,'verdict':'SUPPORTED','reason':'x'}").is(201);
        assertThat(session.drafts().get(1).claims().get(0).dispute())
                .extracting(Ruling::verdict)
                .containsExactly(Verdict.CONTRADICTED, Verdict.SUPPORTED);
    }
}
