package app.plumbline.packaging;

import app.plumbline.workbench.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Archives the classes that a {@link Rehearsal} loads, which later runs on this same runtime map instead of parsing.
 * Arguments: the program's folder, the file that names Monocle's jar, and the samples' folder.
 */
final class ClassArchive {
    private static final int PATIENCE_MINUTES = 3;

    /** The rehearsal has no screen, so it never loads what a real window is made of. */
    private static final Pattern ON_SCREEN = Pattern.compile("com/sun/(glass/ui|prism/(es2|d3d))/.*\\.class");

    private ClassArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path app = Path.of(args[0]).toAbsolutePath();
        Path monocle = Path.of(Files.readString(Path.of(args[1])).strip());
        Path list = app.resolve("classes.list");
        Path archive = app.resolve("classes.jsa");
        Path start = app.resolve(Assembly.START);
        Path home = Files.createTempDirectory("plumbline");
        int rehearsed;
        try {
            rehearsed = java(
                    app,
                    "-XX:DumpLoadedClassList=" + list,
                    "-Dplumbline.app=" + app,
                    "-Djava.library.path=" + app.resolve(Installation.NATIVES),
                    "-Dplumbline.home=" + home,
                    "-Dplumbline.samples=" + args[2],
                    "-Dglass.platform=Monocle",
                    "-Dmonocle.platform=Headless",
                    "-Dprism.order=sw",
                    "-cp",
                    start + java.io.File.pathSeparator + monocle,
                    Rehearsal.class.getName());
        } finally {
            org.apache.commons.io.file.PathUtils.deleteDirectory(home);
        }
        // Even a rehearsal that found no fonts for its window has listed the command line's classes.
        Files.write(list, onScreen(app), java.nio.file.StandardOpenOption.APPEND);
        int dumped = java(
                app,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                start.toString());
        if (dumped != 0) {
            Files.deleteIfExists(archive);
        }
        System.exit(rehearsed == 0 && dumped == 0 ? 0 : 1);
    }

    private static List<String> onScreen(Path app) throws IOException {
        List<String> classes = new ArrayList<>();
        try (var jars = Files.newDirectoryStream(app.resolve("lib"), "*javafx-graphics*")) {
            for (Path jar : jars) {
                try (var zip = new ZipFile(jar.toFile())) {
                    zip.stream()
                            .map(ZipEntry::getName)
                            .filter(ON_SCREEN.asMatchPredicate())
                            .forEach(name -> classes.add(name.replace(".class", "")));
                }
            }
        }
        return classes;
    }

    private static int java(Path app, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "@" + app.resolve("java.options"),
                "-Xlog:all=error",
                "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).inheritIO().start();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return process.waitFor();
    }
}
