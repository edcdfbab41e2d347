package app.plumbline.bench;

import app.plumbline.ingest.PdfFixture;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs "check --project" at the usual size and at ten times it, each in a new process and project, and prints its time
 * and peak memory. Linux only. Arguments: the launcher, then optionally the sizes as multiples of the usual one, one of
 * "draft", "sources" or "log", and more options for the check.
 */
public final class ScaleBench {
    private static final int CLAIMS = 100;
    private static final int PAGES = 100;
    private static final int RECORDS = 500;
    private static final int FACTS_A_PAGE = 40;

    private final Path folder = Files.createTempDirectory("plumbline-bench");
    private final String launcher;
    private final List<String> options;

    private ScaleBench(String launcher, List<String> options) throws IOException {
        this.launcher = launcher;
        this.options = options;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var bench = new ScaleBench(arguments[0], Stream.of(arguments).skip(3).toList());
        try {
            for (String what : arguments.length > 2 ? List.of(arguments[2]) : List.of("draft", "sources", "log")) {
                for (String times : (arguments.length > 1 ? arguments[1] : "1,10").split(",", -1)) {
                    bench.run(what, Integer.parseInt(times));
                }
            }
        } finally {
            org.apache.commons.io.file.PathUtils.deleteDirectory(bench.folder);
        }
    }

    private void run(String what, int times) throws IOException, InterruptedException {
        switch (what) {
            case "draft" -> measure(CLAIMS * times + " claims", draft(CLAIMS * times), "--source", report(PAGES));
            case "sources" -> measure(PAGES * times + " pages", draft(CLAIMS), "--source", report(PAGES * times));
            default -> measure(RECORDS * times + " records", log(RECORDS * times));
        }
    }

    private String draft(int claims) throws IOException {
        List<Town> towns = new ArrayList<>(Town.many(Math.max(claims, PAGES * FACTS_A_PAGE)));
        Collections.shuffle(towns, new Random(2));
        return Files.writeString(
                        folder.resolve("draft.md"),
                        IntStream.range(0, claims)
                                .mapToObj(n -> towns.get(n).claim(n) + (n % 5 == 4 ? "\n\n" : " "))
                                .collect(Collectors.joining()))
                .toString();
    }

    private String report(int pages) throws IOException {
        List<Town> towns = Town.many(pages * FACTS_A_PAGE);
        var pdf = new PdfFixture();
        for (int page = 0; page < pages; page++) {
            pdf.page()
                    .text(
                            72,
                            100,
                            towns.subList(page * FACTS_A_PAGE, (page + 1) * FACTS_A_PAGE).stream()
                                    .map(Town::fact)
                                    .toArray(String[]::new));
        }
        return Files.write(folder.resolve("report.pdf"), pdf.bytes()).toString();
    }

    private String log(int records) throws IOException {
        List<Town> towns = Town.many(records + 4);
        return Files.write(
                        folder.resolve("log.jsonl"),
                        IntStream.range(0, records)
                                .mapToObj(n ->
                                        "{\"id\": \"r%d\", \"answer\": \"%s\", \"sources\": [{\"id\": \"S1\", \"text\": \"%s\"}]}"
                                                .formatted(
                                                        n,
                                                        towns.get(n).claim(n),
                                                        towns.subList(n, n + 5).stream()
                                                                .map(Town::fact)
                                                                .collect(Collectors.joining(" "))))
                                .toList())
                .toString();
    }

    private void measure(String size, String... inputs) throws IOException, InterruptedException {
        Path report = folder.resolve("report.json");
        List<String> command = new ArrayList<>(List.of(
                launcher,
                "check",
                "--format",
                "json",
                "--project",
                Files.createTempDirectory(folder, "project").toString()));
        command.addAll(List.of(inputs));
        command.addAll(options);
        var builder = new ProcessBuilder(command)
                .redirectOutput(report.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("PLUMBLINE_HOME", folder.resolve("home").toString());
        long start = System.nanoTime();
        Process check = builder.start();
        long peak = 0;
        Duration cpu = Duration.ZERO;
        while (!check.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(check));
            cpu = check.info().totalCpuDuration().orElse(cpu);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (check.exitValue() != 0) {
            throw new IllegalStateException("The check of " + size + " ended with " + check.exitValue());
        }
        Map<String, Integer> verdicts = new TreeMap<>();
        for (JsonNode document : new ObjectMapper().readTree(report.toFile()).get("documents")) {
            document.get("claims")
                    .forEach(claim -> verdicts.merge(claim.get("verdict").asText(), 1, Integer::sum));
        }
        System.out.printf(
                "%14s: %6.1f s, %6.1f s of CPU, peak %,5d MB resident, %s%n",
                size, seconds, cpu.toMillis() / 1e3, peak / 1024, verdicts);
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
