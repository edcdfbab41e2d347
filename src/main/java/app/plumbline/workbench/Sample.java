package app.plumbline.workbench;

import app.plumbline.model.BadInputException;
import app.plumbline.project.AtomicFiles;
import app.plumbline.project.Project;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A project of plain files that comes with Plumbline. Its id is its folder's name. */
public record Sample(String id, String name, String description, Path folder) {
    /** Those in the folder that the "plumbline.samples" property names, or else in the nearest "sample-projects" above the program. */
    static List<Sample> installed() {
        return root().map(Sample::in).orElse(List.of());
    }

    private static List<Sample> in(Path root) {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> Files.isRegularFile(folder.resolve(Manifest.FILE)))
                    .sorted()
                    .map(folder -> {
                        Manifest manifest = Manifest.in(folder);
                        return new Sample(
                                String.valueOf(folder.getFileName()),
                                manifest.nameIn(folder),
                                Objects.requireNonNullElse(manifest.description(), "")
                                        .strip(),
                                folder);
                    })
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("The samples in " + root + " cannot be listed.", e);
        }
    }

    static Optional<Path> root() {
        String chosen = System.getProperty("plumbline.samples");
        Stream<Path> candidates = chosen != null
                ? Stream.of(Path.of(chosen))
                : Stream.iterate(program(), Objects::nonNull, Path::getParent)
                        .limit(4)
                        .map(folder -> folder.resolve("sample-projects"));
        return candidates
                .filter(Files::isDirectory)
                .findFirst()
                .map(folder -> folder.toAbsolutePath().normalize());
    }

    private static Path program() {
        CodeSource code = Sample.class.getProtectionDomain().getCodeSource();
        try {
            return code == null
                    ? Path.of("").toAbsolutePath()
                    : Path.of(code.getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The program's own location is not a path", e);
        }
    }

    void copyTo(Path target) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.startsWith(folder.resolve(Project.DATA)))
                    .toList()) {
                Path copy = target.resolve(folder.relativize(file).toString());
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                // Written rather than copied, since an installed file may be read-only.
                Files.write(copy, Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "The sample cannot be copied to " + target + ": " + AtomicFiles.cause(e) + ".", e);
        }
    }
}
