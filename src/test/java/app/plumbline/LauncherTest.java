package app.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real launcher, with shell scripts standing in for Java and Maven. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final List<String> TOOLS = List.of(
            "bash",
            "readlink",
            "dirname",
            "locale",
            "find",
            "sort",
            "cksum",
            "du",
            "tr",
            "mkdir",
            "rm",
            "mv",
            "grep",
            "head",
            "tail",
            "cut",
            "touch",
            "ln",
            "sleep");

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path app;

    private record Result(int code, String out, String err) {}

    @BeforeEach
    void install() throws IOException {
        app = Files.createDirectories(folder.resolve("my apps/plumbline"));
        Files.createDirectories(app.resolve("src/main"));
        Files.writeString(app.resolve("pom.xml"), "");
        Files.writeString(app.resolve("src/main/A.java"), "");
        Files.copy(Path.of("plumbline"), app.resolve("plumbline"), StandardCopyOption.COPY_ATTRIBUTES);
        Path shared = Path.of("packaging/unix/launch.sh");
        Files.createDirectories(app.resolve(shared).getParent());
        Files.copy(shared, app.resolve(shared));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (String tool : TOOLS) {
            link(tool);
        }
        Files.createSymbolicLink(bin.resolve("pl"), Path.of("../my apps/plumbline/plumbline"));
        Files.createDirectories(folder.resolve("jdk/bin"));
        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"17.0.2\"\n");
        Files.createSymbolicLink(
                bin.resolve("java"),
                script(
                        "jdk/bin/java",
                        "[ \"$5\" != app.plumbline.packaging.Assembly ] || exec mkdir \"$8\"; printf '%s\\n' \"$PWD\" \"$(locale charmap)\" \"$@\"; exit 1"));
        script("bin/mvn", "echo noise; echo built >> builds");
        environment.putAll(Map.of("PATH", bin.toString(), "LANG", "C"));
    }

    @Test
    void runsThroughASymlinkInTheCallersFolderWithUtf8AndPassesOnTheExitCode() throws Exception {
        Result result = run("check", "two words.md");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out())
                .startsWith(folder.toRealPath() + "\nUTF-8\n")
                .endsWith("app.plumbline.Main\ncheck\ntwo words.md\n")
                .doesNotContain("noise", "Building");
    }

    @Test
    void onlyShortJobsGoWithoutTheOptimisingCompiler() throws Exception {
        Files.writeString(folder.resolve("short.md"), "A claim.");
        byte[] noise = new byte[400_000];
        new Random(1).nextBytes(noise);
        Files.write(folder.resolve("long.pdf"), noise);

        assertThat(run("check", "short.md").out()).contains("TieredStopAtLevel");
        assertThat(run("check", "short.md", "--source=long.pdf").out()).doesNotContain("TieredStopAtLevel");
    }

    @Test
    void rebuildsOnlyWhenAFileIsChangedOrRemoved() throws Exception {
        run("check");
        assertThat(run("check").err()).isEmpty();
        assertThat(app.resolve("builds")).content().hasLineCount(1);

        Files.setLastModifiedTime(app.resolve("src/main/A.java"), FileTime.from(Instant.EPOCH));
        run("check");
        Files.delete(app.resolve("src/main/A.java"));
        run("check");

        assertThat(app.resolve("builds")).content().hasLineCount(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void severalStartsAtOnceShareOneBuild(boolean withFlock) throws Exception {
        if (withFlock) {
            link("flock");
        }
        for (Process process : List.of(start("check"), start("check"), start("check"))) {
            assertThat(finish(process).out()).contains("app.plumbline.Main");
        }
        assertThat(app.resolve("builds")).content().hasLineCount(1);
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        assertFails(run(), "no display");
        assertFails(run("Story.plumbline"), "no display");
        environment.put("DISPLAY", ":99");
        script("bin/ldconfig", "echo libc.so.6");
        assertFails(run(), "apt install libgtk-3-0");

        script("bin/mvn", "echo '[ERROR] A.java is wrong'; exit 1");
        assertFails(run("check"), "A.java is wrong");
        Files.delete(folder.resolve("bin/mvn"));
        assertFails(run("check"), "apt install maven");

        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_392\"\n");
        assertFails(run("check"), "Java 8, which is too old");
        Files.delete(folder.resolve("bin/java"));
        assertFails(run("check"), "Java was not found");
    }

    private static void assertFails(Result result, String advice) {
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(advice);
    }

    private void link(String tool) throws IOException {
        Path real = Path.of("/usr/bin", tool);
        Files.createSymbolicLink(
                folder.resolve("bin").resolve(tool), Files.exists(real) ? real : Path.of("/bin", tool));
    }

    private Path script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Result run(String... args) throws Exception {
        return finish(start(args));
    }

    private Process start(String... args) throws IOException {
        var command = new ProcessBuilder(
                Stream.concat(Stream.of(folder.resolve("bin/pl").toString()), Stream.of(args))
                        .toList());
        command.environment().clear();
        command.environment().putAll(environment);
        return command.directory(folder.toFile()).start();
    }

    private static Result finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
