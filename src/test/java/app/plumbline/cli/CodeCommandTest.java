package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.Judges;
import app.plumbline.pipeline.Pipeline;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", " --project @/project"})
    void aFolderOfCodeSettlesASummary(String project) throws IOException {
        Shell shell = new Shell(folder, Pipeline.with(Judges.rules()));
        shell.write("src/app/jobs.py", "def run():\n    # stop()\n    start()\n");
        shell.write("summary.md", "- `run` in `app/jobs.py` calls `start`.\n- `run` calls `stop`.\n");
        JsonNode claims = shell.run("check @/summary.md -f json --source @/src" + project)
                .json()
                .at("/documents/0/claims");
        assertThat(claims.at("/0/verdict").asText()).isEqualTo("SUPPORTED");
        assertThat(claims.at("/0/explanation").asText()).contains("jobs.py:3");
        assertThat(claims.at("/0/evidence/0/quote").asText()).isEqualTo("start()");
        assertThat(claims.at("/1/verdict").asText()).isEqualTo("CONTRADICTED");
    }
}
