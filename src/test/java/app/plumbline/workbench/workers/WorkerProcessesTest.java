package app.plumbline.workbench.workers;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.agents.LogSummary;
import app.plumbline.judge.Judges;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.DocumentResult;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.project.ServerAddress;
import app.plumbline.project.TestPostgres;
import app.plumbline.report.CheckedDocument;
import app.plumbline.workbench.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real processes, started as a user starts them. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class WorkerProcessesTest extends TeamProject {
    private static final int RECORDS = 2_000;

    private final List<Process> started = new ArrayList<>();

    @Override
    Checker checker() {
        return Pipeline.with(Judges.rules());
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Process worker(String name) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx400m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dplumbline.home=" + temp.resolve(name),
                        "-Djava.io.tmpdir=" + temp,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "app.plumbline.Main",
                        "worker",
                        "--server",
                        address,
                        "--judge",
                        "rules",
                        "--name",
                        name,
                        "--until-idle",
                        "--heartbeat",
                        "0.5",
                        "--take-over",
                        "4")
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve(name + ".txt").toFile())
                .start();
        started.add(process);
        return process;
    }

    private List<String> heldBy(String name) {
        return sql("SELECT task_instance FROM scheduled_tasks WHERE picked AND picked_by = '" + name + "'");
    }

    @Test
    void threeWorkersOneOfThemKilledGiveEveryRecordTheOneResultOfASingleProcess() throws Exception {
        LogSummary log = queued(RECORDS);
        Process killed;
        Process stopped;
        Process survivor;
        List<String> orphaned;
        // While the answers' rows are locked nobody can hand a batch in, so each worker is sure to be caught holding
        // one.
        try (var gate = TestPostgres.server().getPostgresDatabase().getConnection();
                var statement = gate.createStatement()) {
            gate.setSchema(ServerAddress.parse(address).project());
            gate.setAutoCommit(false);
            statement.execute(
                    "SELECT id FROM log_answer WHERE id >= " + log.answerId(8L * SharedAudits.BATCH) + " FOR UPDATE");
            killed = worker("killed");
            stopped = worker("stopped");
            survivor = worker("survivor");
            until(() ->
                    sql("SELECT picked_by FROM scheduled_tasks WHERE picked AND CAST(SPLIT_PART(task_instance, '/', 4) AS INTEGER) >= "
                                            + 8 * SharedAudits.BATCH)
                                    .size()
                            == 3);
            assertThat(session.workers().on(log)).containsExactly("killed", "stopped", "survivor");
            orphaned = heldBy("killed");
            assertThat(killed.destroyForcibly().waitFor()).isEqualTo(128 + 9);
        }
        assertThat(orphaned).hasSize(1);

        until(() -> session.logs().get(log.id()).audited() >= RECORDS / 2);
        stopped.destroy();
        assertThat(stopped.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(heldBy("stopped")).as("handed back on SIGTERM").isEmpty();

        List<DocumentResult> alone = alone();
        assertThat(survivor.waitFor(3, TimeUnit.MINUTES)).isTrue();
        String output = Files.readString(temp.resolve("survivor.txt")) + Files.readString(temp.resolve("stopped.txt"));
        assertThat(survivor.exitValue()).as(output).isZero();
        assertThat(output).contains("killed has fallen silent, so " + orphaned.get(0) + " is given out again.");

        assertThat(sql("SELECT COUNT(*) FROM log_result")).containsExactly(String.valueOf(RECORDS));
        assertThat(sql("SELECT task_instance FROM scheduled_tasks")).isEmpty();
        assertThat(session.logs().get(log.id()))
                .extracting(LogSummary::audited, LogSummary::passed)
                .containsExactly((long) RECORDS, 1_333L);
        assertThat(results(session, log.id())).hasSize(RECORDS).isEqualTo(alone);
    }

    private List<DocumentResult> alone() {
        try (Session local = workbench(checker(), Clock.systemUTC()).create("Alone")) {
            local.sources().addText("town", "The town has a harbour.");
            long log =
                    local.logs().importFile(temp.resolve("log.jsonl"), Map.of()).await();
            local.jobs().awaitIdle();
            return results(local, log);
        }
    }

    /** Whole, but for how long each claim took. */
    private static List<DocumentResult> results(Session session, long log) {
        return session.logs()
                .documents(log)
                .map(CheckedDocument::result)
                .map(result -> new DocumentResult(
                        result.id(),
                        result.title(),
                        result.outcome(),
                        result.claims().stream()
                                .map(claim -> new ClaimResult(
                                        claim.claim(),
                                        claim.decision(),
                                        claim.evidence(),
                                        claim.rejected(),
                                        claim.citations(),
                                        claim.alignment(),
                                        claim.suggestions(),
                                        claim.unsupported(),
                                        claim.trace(),
                                        0))
                                .toList(),
                        result.skipped(),
                        result.missing(),
                        result.profile(),
                        result.judge(),
                        result.error()))
                .toList();
    }
}
