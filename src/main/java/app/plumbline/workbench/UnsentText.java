package app.plumbline.workbench;

import app.plumbline.model.BadInputException;
import app.plumbline.project.AtomicFiles;
import app.plumbline.project.Project;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Typing that the team server has not had yet, kept in the project's folder so that closing loses none of it. */
final class UnsentText {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;

    /** An edit, with the text that it started from. */
    record Typed(long draft, String base, String text) {}

    UnsentText(Path project) {
        this.folder = project.resolve(Project.DATA).resolve("unsent");
    }

    void keep(Typed typed) {
        try {
            Files.createDirectories(folder);
            byte[] bytes = JSON.writeValueAsBytes(typed);
            AtomicFiles.write(file(typed.draft()), out -> out.write(bytes));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    Optional<Typed> find(long draft) {
        return Optional.of(file(draft)).filter(Files::exists).map(this::read);
    }

    List<Typed> all() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(this::read)
                    .toList();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    void forget(long draft) {
        try {
            Files.deleteIfExists(file(draft));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Typed read(Path file) {
        try {
            return JSON.readValue(file.toFile(), Typed.class);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Path file(long draft) {
        return folder.resolve(draft + ".json");
    }

    private BadInputException unusable(IOException e) {
        return new BadInputException(
                "The unsent text in " + folder + " cannot be used: " + AtomicFiles.cause(e) + ".", e);
    }
}
