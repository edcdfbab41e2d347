package app.plumbline.bench;

import app.plumbline.agents.AnswerStatus;
import app.plumbline.agents.LogSummary;
import app.plumbline.judge.Judges;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.project.LogResults;
import app.plumbline.project.Project;
import app.plumbline.project.ServerAddress;
import app.plumbline.report.CheckedDocument;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.workers.Timing;
import app.plumbline.workbench.workers.Worker;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;

/**
 * What one answer costs a worker and the database, in CPU time, so that other load on the machine matters little.
 * Arguments: the folder of the grounding sets, and how many answers to audit.
 *
 * <p>An answer is four rows of the sets of model-written sentences, with all their sources. The database is a real
 * PostgreSQL on loopback that syncs every commit; its CPU time is that of all its processes.
 */
public final class WorkerBench {
    private static final List<String> SETS = List.of("ragtruth", "lfqa", "gensearch");
    private static final int SENTENCES = 4;
    private static final int WARM_UP = 30;
    private static final int STORED = 12_800;
    private static final int BATCH = 64;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path temp;
    private final EmbeddedPostgres postgres;
    private final String address;
    private final Workbench workbench;

    private WorkerBench(Path temp, EmbeddedPostgres postgres) {
        this.postgres = postgres;
        address = "postgresql://postgres@127.0.0.1:" + postgres.getPort() + "/postgres?project=bench";
        this.temp = temp;
        workbench = new Workbench(Pipeline.with(Judges.builtIn()), Home.at(temp.resolve("home")));
    }

    public static void main(String[] arguments) throws Exception {
        Path data = Path.of(arguments.length > 0 ? arguments[0] : "../shared/data/grounding");
        int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 128;
        Path temp = Files.createTempDirectory("plumbline-bench");
        Logger.getLogger("").setLevel(Level.WARNING);
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofSeconds(60))
                .start()) {
            new WorkerBench(temp, postgres).run(answers(data), count);
        } finally {
            PathUtils.deleteDirectory(temp);
        }
    }

    private static List<String> answers(Path data) throws IOException {
        var random = new Random(1);
        List<String> answers = new ArrayList<>();
        for (String set : SETS) {
            List<String> rows = Files.readAllLines(data.resolve(set + ".jsonl"));
            for (int first = 0; first + SENTENCES <= rows.size(); first += SENTENCES) {
                ObjectNode answer = JSON.createObjectNode().put("id", set + first);
                List<String> sentences = new ArrayList<>();
                Set<JsonNode> sources = new LinkedHashSet<>();
                for (String line : rows.subList(first, first + SENTENCES)) {
                    JsonNode row = JSON.readTree(line);
                    sentences.add(row.get("claim").asText());
                    row.get("sources").forEach(sources::add);
                }
                answer.put("answer", String.join("\n\n", sentences))
                        .putArray("sources")
                        .addAll(sources);
                answers.add(answer.toString());
            }
        }
        Collections.shuffle(answers, random);
        return answers;
    }

    private void run(List<String> answers, int count) throws Exception {

        Path folder = temp.resolve("project");
        workbench.create(folder, "Benchmark").close();
        workbench.teams().share(folder, address);
        try (Session session = workbench.open(folder);
                Project project = Project.open(folder)) {
            queue(session, "warm", answers.subList(0, WARM_UP));
            work(session);
            List<String> measured = answers.subList(WARM_UP, WARM_UP + count);
            LogSummary log = queue(session, "measured", measured);
            double cpu = cpu(ProcessHandle.current());
            double server = serverCpu();
            long start = System.nanoTime();
            work(session);
            cpu = cpu(ProcessHandle.current()) - cpu;
            server = serverCpu() - server;
            double seconds = (System.nanoTime() - start) / 1e9;
            List<DocumentResult> results = session.logs()
                    .documents(log.id())
                    .map(CheckedDocument::result)
                    .toList();
            int claims =
                    results.stream().mapToInt(result -> result.claims().size()).sum();
            System.out.printf(
                    Locale.ROOT,
                    "%d answers, %.1f claims and %.0f characters each, in %.1f s on %d cores%n",
                    count,
                    (double) claims / count,
                    measured.stream().mapToInt(String::length).average().orElse(0),
                    seconds,
                    Runtime.getRuntime().availableProcessors());
            System.out.printf(
                    Locale.ROOT,
                    "worker CPU: %.0f ms an answer, %.0f ms a claim%n",
                    1000 * cpu / count,
                    1000 * cpu / claims);
            System.out.printf(
                    Locale.ROOT,
                    "database CPU meanwhile, with queue, heartbeats and polling: %.2f ms an answer, %.1f%% of a core%n",
                    1000 * server / count,
                    100 * server / seconds);
            store(session, project, measured, results);
        }
    }

    /** Four writers read answers and save ready-made results as fast as they can, in saves of several sizes. */
    private void store(Session session, Project project, List<String> answers, List<DocumentResult> results)
            throws Exception {
        long empty = bytes();
        LogSummary log = queue(
                session,
                "stored",
                IntStream.range(0, STORED)
                        .mapToObj(n -> answers.get(n % answers.size()))
                        .toList());
        long imported = bytes();
        long from = 0;
        for (int size : List.of(BATCH, 8)) {
            long first = from;
            from += STORED / 2;
            String wal = sql("SELECT pg_current_wal_lsn()");
            double server = serverCpu();
            long start = System.nanoTime();
            inParallel(STORED / 2 / BATCH, batch -> {
                long place = first + batch * BATCH;
                List<LogResults.Audited> all =
                        project.read(tables -> tables.logs().owed(log, place, place + BATCH)).stream()
                                .map(stored -> new LogResults.Audited(
                                        stored.id(),
                                        results.get((int) ((stored.id() - log.answerId(0)) % results.size())),
                                        AnswerStatus.PASSED))
                                .toList();
                for (int at = 0; at < all.size(); at += size) {
                    List<LogResults.Audited> some = all.subList(at, at + size);
                    project.writeAlongside(tables -> {
                        tables.results().save(log, some);
                        return true;
                    });
                    project.announce("logs");
                    project.read(tables -> tables.logs().find(log.id()));
                }
            });
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "saves of %d: %.0f results/s; database CPU %.2f ms and write-ahead log %.1f kB a result%n",
                    size,
                    STORED / 2.0 / seconds,
                    1000 * (serverCpu() - server) / (STORED / 2.0),
                    Double.parseDouble(sql("SELECT pg_current_wal_lsn() - '" + wal + "'")) / 1000 / (STORED / 2.0));
        }
        System.out.printf(
                Locale.ROOT,
                "on disk: %.1f kB an imported answer, %.1f kB a result (%.1f kB as sent); %d stored; fsync %s, synchronous_commit %s%n",
                (imported - empty) / 1000.0 / STORED,
                (bytes() - imported) / 1000.0 / STORED,
                Double.parseDouble(sql("SELECT AVG(OCTET_LENGTH(body)) FROM log_result")) / 1000,
                session.logs().get(log.id()).audited(),
                sql("SHOW fsync"),
                sql("SHOW synchronous_commit"));
    }

    private static void inParallel(int count, LongConsumer work) throws InterruptedException, ExecutionException {
        ExecutorService writers = Executors.newFixedThreadPool(4);
        for (Future<?> each : IntStream.range(0, count)
                .mapToObj(n -> writers.submit(() -> work.accept(n)))
                .toList()) {
            each.get();
        }
        writers.shutdown();
    }

    private LogSummary queue(Session session, String name, List<String> lines) throws IOException {
        return session.workers()
                .queue(
                        List.of(Files.write(temp.resolve(name + ".jsonl"), lines)),
                        Map.of(),
                        false,
                        Progress.NONE,
                        System.err::println)
                .get(0);
    }

    private static void work(Session session) {
        session.workers()
                .worker(new Worker.Options(null, Timing.STANDARD, false, List.of(), true), sentence -> {})
                .run();
    }

    private long bytes() throws SQLException {
        return Long.parseLong(sql("SELECT pg_database_size(current_database())"));
    }

    private String sql(String query) throws SQLException {
        try (var connection = postgres.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            connection.setSchema(ServerAddress.parse(address).project());
            return statement.execute(query) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        }
    }

    private double serverCpu() throws SQLException {
        long helper = Long.parseLong(sql("SELECT pid FROM pg_stat_activity WHERE backend_type = 'checkpointer'"));
        return ProcessHandle.of(helper)
                .flatMap(ProcessHandle::parent)
                .orElseThrow()
                .children()
                .mapToDouble(WorkerBench::cpu)
                .sum();
    }

    private static double cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
    }
}
