package app.plumbline.workbench.workers;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.agents.LogSummary;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.Checker;
import app.plumbline.project.ServerAddress;
import app.plumbline.project.TestPostgres;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shared project with one source, open in a session that is not started. */
abstract class TeamProject {
    static final Timing QUICK = new Timing(Duration.ofMillis(100), Duration.ofSeconds(20));

    @TempDir
    Path temp;

    final List<String> said = new CopyOnWriteArrayList<>();
    String address;
    Path folder;
    Session session;

    abstract Checker checker();

    @BeforeEach
    void share() {
        Workbench workbench = workbench(checker(), Clock.systemUTC());
        folder = temp.resolve("project");
        try (Session local = workbench.create(folder, "Shops")) {
            local.sources().addText("town", "The town has a harbour.");
        }
        address = TestPostgres.newAddress();
        workbench.teams().share(folder, address);
        session = workbench.open(folder);
    }

    @AfterEach
    void close() {
        session.close();
    }

    Workbench workbench(Checker checker, Clock clock) {
        return new Workbench(() -> checker, Home.at(temp.resolve("home")), clock);
    }

    /** Every third answer has a wrong figure. */
    Path log(int records) throws IOException {
        return Files.write(
                temp.resolve("log.jsonl"),
                IntStream.range(0, records)
                        .mapToObj(n ->
                                "{\"id\": \"r%d\", \"answer\": \"The shop sold %d bicycles.\", \"sources\": [\"The shop sold %d bicycles.\"]}"
                                        .formatted(n, n + 2, n + (n % 3 == 0 ? 9 : 2)))
                        .toList());
    }

    LogSummary queued(int records) throws IOException {
        return session.workers()
                .queue(List.of(log(records)), Map.of(), false, Progress.NONE, said::add)
                .get(0);
    }

    List<String> sql(String query) {
        try (var connection = TestPostgres.server().getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            connection.setSchema(ServerAddress.parse(address).project());
            List<String> values = new ArrayList<>();
            if (statement.execute(query)) {
                for (var rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (java.sql.SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static void until(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + Duration.ofMinutes(3).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("the time to wait").isLessThan(end);
            Thread.sleep(20);
        }
    }
}
