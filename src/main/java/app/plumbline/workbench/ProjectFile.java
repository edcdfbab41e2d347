package app.plumbline.workbench;

import app.plumbline.model.BadInputException;
import app.plumbline.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The small file in a project's folder that opens it on a double click. Only its place matters, not its name or text. */
public final class ProjectFile {
    private static final Logger LOG = Logger.getLogger(ProjectFile.class.getName());
    private static final String EXTENSION = ".plumbline";
    private static final String TEXT = """
            Open this file with Plumbline to open the project in this folder.
            To move or share the project, take the whole folder.
            """;

    private ProjectFile() {}

    public static boolean is(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                && Files.isRegularFile(path);
    }

    /** The folder that a project file, a manifest or a data folder belongs to. Any other path is taken for the folder. */
    public static Path folderOf(Path chosen) {
        Path given = chosen.toAbsolutePath().normalize();
        if (is(given)) {
            return Objects.requireNonNull(target(given).getParent());
        }
        return given.endsWith(Manifest.FILE) || given.endsWith(Project.DATA)
                ? Objects.requireNonNull(given.getParent())
                : given;
    }

    /** A link on the desktop stands for the file in the project. */
    private static Path target(Path file) {
        try {
            return Files.isSymbolicLink(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            throw new BadInputException(file + " is a link that cannot be followed.", e);
        }
    }

    /** The project works without one, so a failure is only logged. */
    static void ensureIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            if (files.noneMatch(ProjectFile::is)) {
                Files.writeString(
                        folder.resolve(Objects.toString(folder.getFileName(), "Project") + EXTENSION),
                        TEXT,
                        java.nio.file.StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException | UncheckedIOException | java.nio.file.InvalidPathException e) {
            LOG.log(Level.FINE, "The project file could not be written", e);
        }
    }
}
