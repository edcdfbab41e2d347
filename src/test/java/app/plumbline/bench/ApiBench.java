package app.plumbline.bench;

import app.plumbline.workbench.Home;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.api.AccessKeys;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks the same records with the command line and over HTTP, each in a process of its own and after the same warm-up,
 * and then overloads a server that has a small heap. Arguments: how many records, and the folder of labelled rows.
 */
public final class ApiBench {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int CLIENTS = 32;
    private static final int WARM_UP = Integer.getInteger("warmUp", 300);
    private static final int FLOOD_CLIENTS = 200;
    private static final int FLOOD_SECONDS = 15;
    private static final int FLOOD_BYTES = 600_000;

    /** A moment by the clock, and by the processor time that a process has used. */
    private record Mark(double wall, double cpu) {
        static Mark of(Process process) {
            return new Mark(
                    System.nanoTime() / 1e9,
                    process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
        }

        Mark since(Mark start) {
            return new Mark(wall - start.wall, cpu - start.cpu);
        }
    }

    private record Reply(int status, String body) {}

    private final Path folder;
    private final List<ObjectNode> records;
    private final int timed;

    private ApiBench(Path folder, List<ObjectNode> records) {
        this.folder = folder;
        this.records = records;
        this.timed = records.size() - WARM_UP;
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("http.maxConnections", String.valueOf(FLOOD_CLIENTS));
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 600;
        Path data = Path.of(arguments.length > 1 ? arguments[1] : "../shared/data/grounding");
        Path folder = Files.createTempDirectory("plumbline-bench");
        try {
            var bench = new ApiBench(folder, records(data, WARM_UP + count));
            bench.compare();
            bench.flood();
        } finally {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(java.io.File::delete);
            }
        }
    }

    /** Answers of about a sentence, for which a request's own cost weighs most. */
    private static List<ObjectNode> records(Path data, int count) throws IOException {
        List<ObjectNode> all = new ArrayList<>();
        for (String name : List.of("ragtruth", "gensearch", "lfqa")) {
            for (String line : Files.readAllLines(data.resolve(name + ".jsonl"))) {
                JsonNode row = JSON.readTree(line);
                all.add(JSON.createObjectNode()
                        .put("id", "r" + all.size())
                        .put("answer", row.path("claim").asText())
                        .set("sources", row.path("sources")));
            }
        }
        Collections.shuffle(all, new Random(1));
        return all.subList(0, count);
    }

    private void compare() throws Exception {
        var report = new StringBuilder();
        Mark command = commandLine(report);
        List<JsonNode> expected =
                JSON.readTree(report.toString()).path("documents").valueStream().toList();
        int claims = expected.stream()
                .skip(WARM_UP)
                .mapToInt(document -> document.path("claims").size())
                .sum();
        System.out.printf(
                "%d records with %d claims, after %d to warm up, on %d cores%n",
                timed, claims, WARM_UP, Runtime.getRuntime().availableProcessors());
        print("Command line", command, claims);

        var server = new Server("served", "-Xmx1g");
        List<byte[]> bodies = records.stream().map(ApiBench::bytes).toList();
        Reply[] replies = new Reply[records.size()];
        long[] millis = new long[records.size()];
        IntConsumer send = n -> {
            long start = System.nanoTime();
            replies[n] = server.call("/v1/verify", bodies.get(n));
            millis[n] = (System.nanoTime() - start) / 1_000_000;
        };
        share(0, WARM_UP, send);
        Mark start = Mark.of(server.process);
        share(WARM_UP, records.size(), send);
        Mark served = Mark.of(server.process).since(start);
        print("API, " + CLIENTS + " clients", served, claims);

        long[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        int same = 0;
        for (int n = 0; n < replies.length; n++) {
            JsonNode got = JSON.readTree(replies[n].body()).at("/documents/0/claims");
            same += replies[n].status() == 200 && got.equals(expected.get(n).path("claims")) ? 1 : 0;
        }
        System.out.printf(
                "  latency: median %d ms, p95 %d ms; %d of %d replies have the command line's claims%n",
                sorted[timed / 2], sorted[timed * 95 / 100], same, replies.length);
        System.out.printf(
                "  throughput against the command line: %.0f%% by the clock, %.0f%% by processor time%n",
                100 * command.wall() / served.wall(), 100 * command.cpu() / served.cpu());
        java.io.File database =
                folder.resolve("served/plumbline-data/project.mv.db").toFile();
        long open = database.length();
        server.stop();
        System.out.printf(
                "  database: %d kB a record while serving, %d kB after stopping%n",
                open / 1000 / replies.length, database.length() / 1000 / replies.length);
    }

    /** The report is streamed, so the time between two of its documents leaves out starting and stopping. */
    private Mark commandLine(StringBuilder report) throws Exception {
        Path log = Files.write(
                folder.resolve("records.jsonl"),
                records.stream().map(JsonNode::toString).toList());
        Process process = launch("check", "-Xmx1g", "check", log.toString(), "--format", "json");
        List<Mark> marks = new ArrayList<>();
        int documents = 0;
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                report.append(line).append('\n');
                if (line.startsWith("      \"id\":") && (++documents == WARM_UP || documents == records.size())) {
                    marks.add(Mark.of(process));
                }
            }
        }
        process.waitFor();
        return marks.get(1).since(marks.get(0));
    }

    private void flood() throws Exception {
        var server = new Server("flooded", "-Xmx256m");
        ObjectNode large = records.get(0).deepCopy();
        for (int n = 1, size = 0; size < FLOOD_BYTES; n++) {
            JsonNode source = records.get(n % records.size()).path("sources").path(0);
            large.withArray("sources").add(source);
            size += source.toString().length();
        }
        List<byte[]> bodies = List.of(bytes(large), bytes(records.get(1)));
        Map<Integer, Integer> statuses = new ConcurrentSkipListMap<>();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(FLOOD_SECONDS);
        together(FLOOD_CLIENTS, client -> {
            while (System.nanoTime() < end) {
                int status = server.call("/v1/verify", bodies.get(client % 4 == 0 ? 0 : 1))
                        .status();
                statuses.merge(status, 1, Integer::sum);
                java.util.concurrent.locks.LockSupport.parkNanos(
                        status == 200 ? 0 : TimeUnit.MILLISECONDS.toNanos(500));
            }
        });
        int after = server.call("/v1/verify", bodies.get(0)).status();
        server.stop();
        System.out.printf(
                "Overload, 256 MB heap, %d clients for %d s, a quarter with %d kB bodies%n",
                FLOOD_CLIENTS, FLOOD_SECONDS, FLOOD_BYTES / 1000);
        System.out.printf(
                "  replies by status (0 is none): %s; a large request afterwards: %d; the server's messages: %s%n",
                statuses, after, Files.readAllLines(folder.resolve("flooded.err")));
    }

    private void print(String name, Mark took, int claims) {
        System.out.printf(
                "%s: %.1f records/s, %.1f claims/s, %.1f ms of processor time a claim%n",
                name, timed / took.wall(), claims / took.wall(), 1000 * took.cpu() / claims);
    }

    private static byte[] bytes(JsonNode record) {
        return record.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void share(int from, int to, IntConsumer work) throws InterruptedException {
        var next = new AtomicInteger(from);
        together(CLIENTS, client -> {
            for (int n = next.getAndIncrement(); n < to; n = next.getAndIncrement()) {
                work.accept(n);
            }
        });
    }

    private static void together(int clients, IntConsumer work) throws InterruptedException {
        List<Thread> threads = IntStream.range(0, clients)
                .mapToObj(client -> new Thread(() -> work.accept(client)))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    /** With the launcher's collector and compiler. Running out of memory ends the process, so that it cannot pass unseen. */
    private Process launch(String name, String heap, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (Runtime.getRuntime().availableProcessors() <= 2 ? 1 : 4),
                "-XX:+ExitOnOutOfMemoryError",
                "-Dplumbline.home=" + folder.resolve("home"),
                "-cp",
                System.getProperty("java.class.path"),
                "app.plumbline.Main"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectError(folder.resolve(name + ".err").toFile())
                .start();
    }

    private final class Server {
        private final Process process;
        private final String key;
        private final String url;

        Server(String name, String heap) throws IOException {
            Path project = folder.resolve(name);
            key = AccessKeys.creating(Workbench.standard(Home.at(folder.resolve("home"))), project)
                    .create("bench", 1_000_000);
            process = launch(name, heap, "serve", "--project", project.toString(), "--port", "0");
            url = Objects.requireNonNull(
                    process.inputReader(StandardCharsets.UTF_8).readLine(), "The server did not start");
        }

        Reply call(String path, byte[] body) {
            try {
                var connection =
                        (HttpURLConnection) URI.create(url + path).toURL().openConnection();
                connection.setRequestProperty("Authorization", "Bearer " + key);
                connection.setDoOutput(true);
                connection.setFixedLengthStreamingMode(body.length);
                connection.getOutputStream().write(body);
                int status = connection.getResponseCode();
                try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                    return new Reply(status, new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                return new Reply(0, "");
            }
        }

        void stop() throws InterruptedException {
            process.destroy();
            process.waitFor();
        }
    }
}
