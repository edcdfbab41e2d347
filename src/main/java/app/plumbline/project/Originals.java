package app.plumbline.project;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of every file that was imported, each under its SHA-256. Nothing is ever deleted. */
public final class Originals {
    private final Path folder;

    Originals(Path folder) {
        this.folder = folder;
    }

    /** Keeps the bytes and gives their hash. */
    public String keep(byte[] bytes) {
        String hash = Digest.of(bytes);
        Path file = file(hash);
        if (!Files.exists(file)) {
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw new BadInputException(folder + " cannot be made: " + AtomicFiles.cause(e) + ".", e);
            }
            AtomicFiles.write(file, out -> out.write(bytes));
        }
        return hash;
    }

    public byte[] read(String hash) {
        Path file = file(hash);
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (!Digest.of(bytes).equals(hash)) {
                throw new BadInputException("The project's copy of an original file, " + file + ", has been altered.");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("The project's copy of an original file, " + file + ", is missing.", e);
        }
    }

    private Path file(String hash) {
        // The hash comes from a database that may be someone else's, and must not lead out of the folder.
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new BadInputException("The project names an original file by something that is not a hash.");
        }
        return folder.resolve(hash);
    }
}
