package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.project.TestPostgres;
import app.plumbline.workbench.WordChecker;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerCommandTest {
    @TempDir
    Path temp;

    private Shell shell;

    @BeforeEach
    void localProject() throws IOException {
        shell = new Shell(temp, new WordChecker());
        shell.write(
                "log.jsonl",
                "{\"answer\": \"It rains.\", \"sources\": [\"It rains.\"]}\n{\"answer\": \"It snows.\", \"sources\": [\"It rains.\"]}");
        new Workbench(new WordChecker(), shell.home())
                .create(temp.resolve("p"), "P")
                .close();
    }

    @Test
    void aLogIsQueuedAuditedByAWorkerAndReported() {
        String address = TestPostgres.newAddress();
        new Workbench(new WordChecker(), shell.home()).teams().share(temp.resolve("p"), address);

        assertThat(shell.run("queue @/log.jsonl --project @/p").out())
                .isEqualTo("log.jsonl: 0 of 2 answers audited, 0 pass; judge words/1; waiting for a worker\n");
        Shell.Result worker = shell.run("worker --until-idle --heartbeat 0.1 --server " + address);
        assertThat(worker.code()).isZero();
        assertThat(worker.err()).contains("answers 1 to 2 of 2 are done");
        assertThat(shell.run("queue --wait --server " + address).out())
                .isEqualTo("log.jsonl: 2 of 2 answers audited, 1 pass; judge words/1\n");
        assertThat(shell.run("queue --again --project @/p").out()).contains("0 of 2");
        assertThat(shell.run("check --project @/p --gate").code())
                .as("with no worker")
                .isEqualTo(Exit.GATE_FAILED);
    }

    @Test
    void badUsageIsNamed() {
        Map.of(
                        "worker --project @/p",
                        "is kept on this computer",
                        "queue --project @/p",
                        "is kept on this computer",
                        "worker",
                        "either --project DIR or --server",
                        "worker --server nonsense",
                        "not a team server's address",
                        "worker --project @/none",
                        "There is no folder",
                        "worker --project @/p --heartbeat 0",
                        "heartbeat must be",
                        "worker --project @/p --take-over 5",
                        "at least 4 heartbeats",
                        "worker --project @/p --allow-host 127.0.0.1",
                        "add --fetch")
                .forEach((line, message) -> {
                    Shell.Result result = shell.run(line);
                    assertThat(result.code()).as(line).isEqualTo(Exit.BAD_INPUT);
                    assertThat(result.err()).as(line).contains(message);
                });
    }
}
