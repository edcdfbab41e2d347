package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.Judges;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.remote.LocalSite;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String QUESTION = """
            {"id": "q", "query": "How many passengers does the Halden ferry carry?", "timestamp": "2025-03-01T10:00:00Z", "outputs": [
              {"model": "aster", "claim": "The Halden ferry carries 650 passengers.", "confidence": 0.9, "cited_sources": ["The ferry company"]},
              {"model": "birch", "claim": "The Halden ferry carries 400 passengers.", "confidence": 0.6, "cited_sources": [%s]}]}
            """;
    private static final String WITH_TEXT = QUESTION.formatted(
            "{\"url\": \"https://ferries.gov/halden\", \"text\": \"The Halden ferry carries 400 passengers.\"}");

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder, Pipeline.with(Judges.rules()));
    }

    @Test
    void checkChecksEachOutput() throws IOException {
        shell.write("q.json", WITH_TEXT);
        JsonNode documents = shell.run("check @/q.json -f json").json().path("documents");
        assertThat(documents)
                .extracting(each ->
                        each.path("id").asText() + " " + each.path("verdict").asText())
                .containsExactly("q/aster CONTRADICTED", "q/birch SUPPORTED");
        assertThat(documents.at("/1/claims/0/citations/0/decorative").asText()).isEqualTo("false");
    }

    @Test
    void aProjectKeepsRecordsAndFactsCountsAQuestionOnceAndFeedsTheHistory() throws IOException {
        shell.write("q.json", WITH_TEXT);
        assertThat(shell.run("compare @/q.json --project @/p --gate").out())
                .contains("Winner: birch", "Conflicts with aster", "Settled facts");
        shell.run("compare @/q.json --project @/p");

        JsonNode report =
                shell.run("compare --project @/p --strategy bayesian -f json").json();
        assertThat(report.path("questions"))
                .singleElement()
                .extracting(question -> question.path("winner").asText())
                .isEqualTo("birch");
        assertThat(report.at("/reputation/0/model").asText()).isEqualTo("birch");
        assertThat(report.at("/reputation/0/answers").asInt()).isOne();
        assertThat(report.at("/facts/0/statement").asText()).contains("400");
        assertThat(shell.run("history show --project @/p").out())
                .containsPattern("ferries.gov +1 +1 of 1 hold up")
                .contains("2025-03");

        shell.write("correction.md", "The Halden ferry carries 380 passengers.");
        assertThat(shell.run("compare --project @/p -s @/correction.md -f json")
                        .json()
                        .path("facts"))
                .as("a disputed fact is withdrawn")
                .isEmpty();
    }

    @Test
    void citedLinksAreFetchedOnlyWhenAskedAndADeadOneEarnsNothing() throws IOException {
        try (var site = new LocalSite()) {
            shell.write(
                    "q.json",
                    QUESTION.formatted(
                            '"' + site.page("/ferry", "<p>The Halden ferry carries 400 passengers.</p>") + '"'));
            assertThat(shell.run("compare @/q.json --gate").code()).isEqualTo(Exit.GATE_FAILED);
            assertThat(site.requests()).isEmpty();
            assertThat(shell.run("compare @/q.json --gate --fetch-links --allow-host 127.0.0.1")
                            .code())
                    .isEqualTo(Exit.DONE);

            shell.write("q.json", QUESTION.formatted('"' + site.url("/gone") + '"'));
            assertThat(shell.run("compare @/q.json --fetch-links --allow-host 127.0.0.1 -f json")
                            .json()
                            .at("/questions/0/answers/1/evidence")
                            .asDouble(1))
                    .isZero();
        }
    }

    @Test
    void theSampleShowsAMinorityWinningAndAConsensusHallucination() throws IOException {
        String sample = "sample-projects/agent-audit/";
        JsonNode questions = shell.run("compare " + sample + "comparisons/candidate-models.jsonl -s " + sample
                        + "sources --strategy majority -f json")
                .json()
                .path("questions");
        assertThat(questions.at("/0/winner").asText()).isEqualTo("cedar-3");
        assertThat(questions)
                .extracting(each -> each.path("consensus_hallucination").asBoolean())
                .containsExactly(true, false, true, false);
    }

    @Test
    void badInputIsNamedAndNeverPassesTheGate() throws IOException {
        shell.write("q.jsonl", WITH_TEXT.replace('\n', ' ') + "\n{\"answer\": \"x\"}\n");
        Shell.Result partly = shell.run("compare @/q.jsonl --gate");
        assertThat(partly.err()).contains("line 2");
        assertThat(partly.code()).isEqualTo(Exit.GATE_FAILED);
        assertThat(shell.run("compare @/q.jsonl --strategy dice").err()).contains("no strategy");
        assertThat(shell.run("compare @/absent.json --project @/new").code()).isEqualTo(Exit.BAD_INPUT);
        assertThat(folder.resolve("new")).doesNotExist();
    }
}
