package app.plumbline.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Time from the command to a drawn window, against an empty JavaFX window on the same runtime. It needs a display, and
 * only the JDK: {@code java src/test/java/app/plumbline/bench/StartBench.java [COMMAND [ROUNDS]]}.
 *
 * <p>The empty window runs twice: as Java starts it by default, and with Plumbline's options and class archive.
 */
public final class StartBench {
    private static final String EMPTY = "Empty window";
    private static final String TUNED = "Empty window, with Plumbline's options and archive";
    private static final String MARK = "milestone: ";

    /** Counts frames as Plumbline does. */
    private static final String EMPTY_WINDOW = """
            public class Empty {
                public static void main(String[] args) {
                    javafx.application.Application.launch(Window.class);
                }

                public static class Window extends javafx.application.Application {
                    public void start(javafx.stage.Stage stage) {
                        stage.setScene(new javafx.scene.Scene(new javafx.scene.layout.Pane(), 1440, 900));
                        stage.show();
                        new javafx.animation.AnimationTimer() {
                            int frames;

                            public void handle(long now) {
                                if (++frames == 3) {
                                    System.err.println("milestone: shown");
                                }
                            }
                        }.start();
                    }
                }
            }
            """;

    private final Path folder;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();
    private List<String> lastCommand = List.of();

    private StartBench(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("start-bench");
        try {
            new StartBench(folder)
                    .run(args.length > 0 ? args[0] : "./plumbline", args.length > 1 ? Integer.parseInt(args[1]) : 7);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void run(String plumbline, int rounds) throws Exception {
        // This first start builds if need be, and shows which runtime and options the command uses.
        time(List.of(plumbline), Map.of("welcome", ""));
        List<String> java = lastCommand;
        Path app = Path.of(property(java, "plumbline.app"));
        String sample = Path.of(property(java, "plumbline.samples"), "newsroom").toString();
        compileEmptyWindow(app);
        List<String> plain = List.of(
                java.get(0), "-Djava.library.path=" + app.resolve("native"), "-cp", javaFx(app) + folder, "Empty");
        List<String> tuned = new ArrayList<>(java.subList(0, java.indexOf("-cp")));
        tuned.addAll(List.of("-cp", app.resolve("start.jar") + File.pathSeparator + folder, "Empty"));
        String saved = folder.resolve("home/projects/Ferry story").toString();
        for (int round = 0; round <= rounds; round++) {
            time(plain, Map.of("shown", EMPTY));
            time(tuned, Map.of("shown", TUNED));
            time(List.of(plumbline), Map.of("welcome", "Welcome screen"));
            time(
                    List.of(plumbline, "open", sample),
                    Map.of("draft", "A new copy of a sample: its draft", "verdicts", "... and all its verdicts"));
            time(List.of(plumbline, "open", saved), Map.of("draft", "That project opened again: its draft"));
            if (round == 0) {
                seconds.clear();
            }
        }
        report(java.get(0), rounds);
    }

    private void report(String java, int rounds) {
        System.out.printf(
                Locale.ROOT,
                "%s, %d cores, %d rounds%n%n",
                java,
                Runtime.getRuntime().availableProcessors(),
                rounds);
        System.out.println("| | Median | Range | Against empty | Against empty, tuned |\n|---|--:|--:|--:|--:|");
        seconds.values().forEach(times -> times.sort(null));
        seconds.forEach((name, times) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.2f-%.2f | %.1f | %.1f |%n",
                name,
                median(name),
                times.get(0),
                times.get(times.size() - 1),
                median(name) / median(EMPTY),
                median(name) / median(TUNED)));
    }

    private double median(String name) {
        return seconds.get(name).get(seconds.get(name).size() / 2);
    }

    /** Runs until each milestone has been printed, and files its time under the name that it maps to. */
    private void time(List<String> command, Map<String, String> milestones) throws Exception {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("PLUMBLINE_HOME", folder.resolve("home").toString());
        builder.environment().merge("PLUMBLINE_JAVA_OPTIONS", " -Dplumbline.milestones=true", String::concat);
        var awaited = new LinkedHashMap<>(milestones);
        var said = new StringBuilder();
        long started = System.nanoTime();
        Process process = builder.start();
        CompletableFuture.delayedExecutor(15, TimeUnit.MINUTES).execute(process::destroy);
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            while (!awaited.isEmpty()) {
                String line = out.readLine();
                if (line == null) {
                    throw new IOException(command + " ended before " + awaited.keySet() + ":\n" + said);
                }
                said.append(line).append('\n');
                String name = awaited.remove(line.replace(MARK, ""));
                if (name != null) {
                    seconds.computeIfAbsent(name, unused -> new ArrayList<>()).add((System.nanoTime() - started) / 1e9);
                }
            }
            ProcessHandle.Info info = process.info();
            lastCommand = Stream.concat(
                            info.command().stream(), info.arguments().stream().flatMap(Stream::of))
                    .toList();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private void compileEmptyWindow(Path app) throws IOException {
        Path source = Files.writeString(folder.resolve("Empty.java"), EMPTY_WINDOW);
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "--release", "17", "-cp", javaFx(app), source.toString())
                != 0) {
            throw new IOException("The empty window does not compile");
        }
    }

    private static String javaFx(Path app) throws IOException {
        try (Stream<Path> jars = Files.list(app.resolve("lib"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.openjfx."))
                    .map(jar -> jar + File.pathSeparator)
                    .collect(Collectors.joining());
        }
    }

    private static String property(List<String> command, String name) {
        return command.stream()
                .filter(word -> word.startsWith("-D" + name + "="))
                .map(word -> word.substring(word.indexOf('=') + 1))
                .findFirst()
                .orElseThrow();
    }
}
