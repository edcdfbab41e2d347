package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
    private static final String ROWS = """
            {"id": "a", "claim": "It rained.", "sources": ["It rained."], "label": "SUPPORTED", "peers": {"coin": 0.9}}

            {"id": "b", "claim": "It snowed.", "sources": ["It rained."], "label": "SUPPORTED"}
            {"id": "c", "claim": "It hailed.", "sources": ["It rained."], "label": "UNSUPPORTED", "peers": {"coin": 0.6}}
            """;

    private Shell shell;

    @BeforeEach
    void prepare(@TempDir Path temp) throws IOException {
        shell = new Shell(temp, new WordForWordChecker());
        shell.write("rows.jsonl", ROWS);
    }

    @Test
    void scoresFilesPeersAndCases() throws IOException {
        shell.write("easy.jsonl", ROWS.replace("snowed", "rained"));
        shell.write("cases.jsonl", """
                {"answer": "It rained.", "sources": [{"id": "S1", "text": "It rained."}], "accept": ["CONTRADICTED"]}
                {"answer": "It snowed.", "sources": ["It rained."], "accept": ["MIXED", "INSUFFICIENT"]}
                {"answer": "# No claim", "sources": ["It rained."], "accept": ["INSUFFICIENT"]}
                """);
        Shell.Result result = shell.run("eval @/rows.jsonl @/easy.jsonl @/cases.jsonl --format json --errors");
        JsonNode judge = result.json().at("/judges/0");

        assertThat(result.code()).isZero();
        assertThat(judge.at("/files/0/balanced_accuracy").asDouble()).isEqualTo(0.75);
        assertThat(judge.at("/mean/balanced_accuracy").asDouble()).isEqualTo(0.875);
        assertThat(judge.at("/mean/contradiction_recall").isNull()).isTrue();
        assertThat(judge.at("/files/0/peers/0"))
                .hasToString("{\"name\":\"coin\",\"rows\":2,\"balanced_accuracy\":0.5,\"judge_on_same_rows\":1.0}");
        assertThat(judge.at("/files/2/cases")).hasToString("{\"count\":3,\"right\":1,\"wrongly_supported\":1}");
        assertThat(shell.run("eval @/rows.jsonl --errors").out())
                .contains("75.0", "rows.jsonl:3 b: expected SUPPORTED, got INSUFFICIENT");
    }

    @Test
    void badRowsAreReportedByLineAndTheRestAreScored() throws IOException {
        shell.write("bad.jsonl", """
                {"claim": "cut off
                {"claim": "It rained.", "sources": [], "label": "MAYBE"}
                {"claim": "It rained.", "label": "SUPPORTED"}
                {"claim": "Time out.", "sources": ["It rained."], "label": "SUPPORTED"}
                """ + ROWS);
        Shell.Result result = shell.run("eval @/bad.jsonl -f json");

        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err())
                .contains(
                        "line 1: it is not valid JSON",
                        "line 2: \"MAYBE\"",
                        "line 3: it has no list",
                        "line 4: it could not be checked");
        assertThat(result.json().at("/judges/0/files/0/rows").asInt()).isEqualTo(4);
        assertThat(result.json().at("/judges/0/files/0/false_alarm_rate").asDouble())
                .isEqualTo(0.6667);
    }

    @ParameterizedTest
    @CsvSource({
        "@/absent.jsonl, does not exist",
        "@/empty.jsonl, is empty",
        "--judge oracle, no judge",
        "--format pdf, text or json"
    })
    void badInputStopsItBeforeAnyResult(String more, String cause) throws IOException {
        shell.write("empty.jsonl", "");
        Shell.Result result = shell.run("eval @/rows.jsonl " + more);
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void judgesAreChosenByName() throws IOException {
        shell.write(
                "log.jsonl",
                "{\"answer\": \"Halden employs 8,000 people.\", \"sources\": [\"Halden employs 8,000 people.\"]}");
        assertThat(shell.run("eval @/rows.jsonl --judge rules --judge overlap").out())
                .containsPattern("Side by side +rules.* overlap");
        assertThat(shell.run("check @/log.jsonl --judge overlap -f json").out()).contains("\"overlap");
        assertThat(shell.run("judge rules").code()).isZero();
        assertThat(shell.run("judge oracle").code()).isEqualTo(2);
        assertThat(shell.run("judge").out()).contains("  built-in\n* rules\n");
    }
}
