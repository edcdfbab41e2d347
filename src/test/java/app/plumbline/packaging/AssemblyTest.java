package app.plumbline.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblyTest {
    private static final List<Path> JARS = Stream.of(
                    System.getProperty("java.class.path").split(java.io.File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .toList();

    @TempDir
    Path folder;

    private static Stream<Path> jars(String name) {
        return JARS.stream().filter(jar -> jar.getFileName().toString().matches(name));
    }

    private static List<String> entries(Path jar) {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, libonnxruntime.so libonnxruntime4j_jni.so libtokenizers.so libjnidispatch.so x86_64-linux-gnu-tree-sitter.so",
        "Linux, aarch64, libonnxruntime.so libonnxruntime4j_jni.so libtokenizers.so libjnidispatch.so aarch64-linux-gnu-tree-sitter.so",
        "Mac OS X, aarch64, libonnxruntime.dylib libonnxruntime4j_jni.dylib libtokenizers.dylib libjnidispatch.jnilib aarch64-macos-tree-sitter.dylib osxkeychain.so",
        "Windows 11, amd64, onnxruntime.dll onnxruntime4j_jni.dll tokenizers.dll libgcc_s_seh-1.dll libstdc++-6.dll libwinpthread-1.dll jnidispatch.dll x86_64-windows-tree-sitter.dll"
    })
    void eachPlatformGetsExactlyOneOfEachRealLibrary(String system, String processor, String expected) {
        assertThat(jars("(onnxruntime|tokenizers|jna|tree-sitter|jkeychain)-\\d.*")
                        .flatMap(jar -> entries(jar).stream())
                        .filter(Platform::isNative)
                        .filter(Platform.of(system, processor)::loads)
                        .map(entry -> entry.replaceFirst(".*/", "")))
                .containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void nativeCodeLeavesTheJarUnlessItIsReadFromThere() throws IOException {
        Path jar = folder.resolve("in.jar");
        String parser = "lib/x86_64-linux-gnu-tree-sitter.so";
        try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("a/A.class", "a/linux-x64/liba.so", "a/win-x64/a.dll", parser)) {
                out.putNextEntry(new ZipEntry(name));
                out.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }

        new Natives(Platform.of("Linux", "amd64"), folder).separate(jar, folder.resolve("out.jar"));

        assertThat(entries(folder.resolve("out.jar"))).containsExactly("a/A.class", parser);
        assertThat(folder.resolve("liba.so")).hasContent("a/linux-x64/liba.so");
        assertThat(folder.resolve(parser)).hasContent(parser);
        assertThat(folder.resolve("a.dll")).doesNotExist();
    }

    @Test
    void noticesComeFromPomsTheirParentsAndTheJars() throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (Path jar :
                jars("(lucene-core|flexmark|openhtmltopdf-core|jetty-io)-\\d.*").toList()) {
            libraries.add(Library.of(jar));
        }
        String notices = Notices.of(Path.of(""), libraries);

        assertThat(notices)
                .containsPattern("com.vladsch.flexmark:flexmark \\S+\n +BSD-2-Clause\n +Copyright .*Atlassian")
                .containsPattern("jetty-io \\S+\n +Apache-2.0, chosen from")
                .contains("Enclosed in org.apache.lucene:lucene-core", "FEVER", "The font Inter", "Princeton")
                .doesNotContain(Notices.MISSING);

        var unknown = new Library(libraries.get(0).jar(), "a:b", "1", "", List.of("Shareware"), List.of());
        assertThat(Notices.of(Path.of(""), List.of(unknown))).contains(Notices.MISSING + ": Shareware");
    }
}
