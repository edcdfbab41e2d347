package app.plumbline.bench;

import app.plumbline.judge.Judges;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times what a reviewer waits for, in a project with a draft of 1,000 claims and about 20,000 words. */
public final class ProjectBench {
    private static final int CLAIMS = 1_000;

    private ProjectBench() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("plumbline-bench");
        Workbench workbench = new Workbench(Pipeline.with(Judges.rules()), Home.at(home));
        String text = prose(true);
        Path folder;
        long id;
        try (Session session = workbench.create("Bench")) {
            folder = session.folder();
            session.sources().addText("Depot report", prose(false));
            long start = System.nanoTime();
            id = session.drafts().paste("Draft", text).id();
            session.jobs().awaitIdle();
            List<ReviewedClaim> claims = session.drafts().get(id).claims();
            System.out.printf(
                    "First check of %d claims: %d ms%n", claims.size(), (System.nanoTime() - start) / 1_000_000);
            time(
                    "Save a decision",
                    100,
                    n -> session.review().accept(id, claims.get(n).id()));
            time("Edit to the whole draft checked", 5, n -> {
                session.drafts().edit(id, text.replaceFirst("shipped \\d+", "shipped " + (n + 2)));
                session.jobs().awaitIdle();
            });
            time(
                    "Save an edit while checking",
                    50,
                    n -> session.drafts().edit(id, text.replaceFirst("shipped \\d+", "shipped " + (n + 20))));
            session.jobs().awaitIdle();
        }
        try (Session session = workbench.open(folder)) {
            growth(session, id, text);
        }
        System.out.printf(
                "Database, closed: %d kB%n", Files.size(folder.resolve("plumbline-data/project.mv.db")) / 1_000);
        time("Open, load the draft and close", 5, n -> {
            try (Session session = workbench.open(folder)) {
                session.drafts().get(id);
            }
        });
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** A long session: 300 edits, each followed by a note. */
    private static void growth(Session session, long id, String text) throws IOException {
        Path database = session.folder().resolve("plumbline-data/project.mv.db");
        long size = Files.size(database);
        long written = 0;
        long largest = 0;
        long slowest = 0;
        for (int n = 0; n < 300; n++) {
            long start = System.nanoTime();
            session.drafts().edit(id, text.replaceFirst("shipped \\d+", "shipped " + (n + 100)));
            session.review().note(id, 10 + n, "Seen");
            slowest = Math.max(slowest, System.nanoTime() - start);
            long now = Files.size(database);
            written += Math.max(0, now - size);
            largest = Math.max(largest, now);
            size = now;
        }
        System.out.printf(
                "300 edits and notes: %d MB written, at most %d MB on disk, the slowest %d ms%n",
                written >> 20, largest >> 20, slowest / 1_000_000);
    }

    private static String prose(boolean withErrors) {
        var random = new Random(1);
        var text = new StringBuilder();
        for (int n = 0; n < CLAIMS; n++) {
            String town = random.ints(3, 0, 20)
                    .mapToObj(i -> "bcdfghjklmnprstvwzbd".charAt(i) + "aeiou".substring(i % 5, i % 5 + 1))
                    .collect(Collectors.joining());
            int crates = 100 + random.nextInt(800) + (withErrors && n % 10 == 0 ? 77 : 0);
            text.append(
                    "The depot at K%s shipped %d crates of winter apples to the markets along the northern coast road in 2024.%s"
                            .formatted("a" + town, crates, n % 5 == 4 ? "\n\n" : " "));
        }
        return text.toString();
    }

    private static void time(String name, int runs, java.util.function.IntConsumer work) {
        long[] micros = new long[runs];
        for (int n = 0; n < runs; n++) {
            long start = System.nanoTime();
            work.accept(n);
            micros[n] = (System.nanoTime() - start) / 1_000;
        }
        Arrays.sort(micros);
        System.out.printf(
                "%s: median %d ms, p95 %d ms (%d runs)%n",
                name, micros[runs / 2] / 1_000, micros[(runs * 95 + 99) / 100 - 1] / 1_000, runs);
    }
}
