package app.plumbline.bench;

import app.plumbline.history.FlakyApi;
import app.plumbline.history.OwnSite;
import app.plumbline.judge.Judges;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Pulls from a server that throttles, drops connections and sends false empty pages. The command is killed twice while
 * it pulls and once while it imports, and then every record is looked for. Arguments: the number of records, and an
 * empty folder.
 */
public final class PullBench {
    private PullBench() {}

    public static void main(String[] arguments) throws Exception {
        int records = Integer.parseInt(arguments[0]);
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Path project = folder.resolve("project");
        Path database = project.resolve("plumbline-data/project.mv.db");
        try (var api = new FlakyApi(records, 360, 0.2)) {
            api.retryAfter = "1";
            Path feed = Files.writeString(folder.resolve("feed.yaml"), api.yaml("cursor", 1000, 30));
            var command = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx1g",
                            "-Dplumbline.home=" + folder.resolve("home"),
                            "-cp",
                            System.getProperty("java.class.path"),
                            "app.plumbline.Main",
                            "history",
                            "pull",
                            feed.toString(),
                            "--project",
                            project.toString())
                    .inheritIO();
            run("killed at a third", command, () -> api.rowsSent.get() > records / 3);
            run("killed at two thirds", command, () -> api.rowsSent.get() > 2 * records / 3);
            run("killed while importing", command, () -> Files.size(database) > 40L * records);
            run("finished", command, () -> false);
            System.out.println("Faults: " + new TreeMap<>(api.faults));
        }
        try (Session session =
                new Workbench(Pipeline.with(Judges.rules()), Home.at(folder.resolve("home"))).open(project)) {
            int[] copies = new int[records];
            session.citations()
                    .forEachRecord(
                            Progress.NONE,
                            (feed, record) ->
                                    copies[Integer.parseInt(record.id().substring(1))]++);
            System.out.printf(
                    "Lost %d, duplicated %d, in %d import%n",
                    IntStream.of(copies).filter(n -> n == 0).count(),
                    IntStream.of(copies).filter(n -> n > 1).count(),
                    session.citations().imports().size());
            session.citations().setSite(OwnSite.NONE.withDomains(List.of("ours.example")));
            long start = System.nanoTime();
            long answers = session.citations().history(Progress.NONE).answers();
            System.out.printf(
                    "Charted %,d answers in %.1f s; the database is %d MB%n",
                    answers, (System.nanoTime() - start) / 1e9, Files.size(database) >> 20);
        }
    }

    private static void run(String name, ProcessBuilder command, Callable<Boolean> killWhen) throws Exception {
        long start = System.nanoTime();
        Process process = command.start();
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            if (killWhen.call()) {
                process.destroyForcibly();
            }
        }
        System.out.printf("%s: exit %d after %.0f s%n", name, process.exitValue(), (System.nanoTime() - start) / 1e9);
    }
}
