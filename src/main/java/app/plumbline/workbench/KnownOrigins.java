package app.plumbline.workbench;

import app.plumbline.model.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;

/**
 * The files and addresses that this user has had Plumbline read. A project that comes from someone else may name any
 * file on this computer or any address, and must not have them read unasked.
 */
final class KnownOrigins {
    private static final Logger LOG = Logger.getLogger(KnownOrigins.class.getName());

    private final Path folder;

    KnownOrigins(Path folder) {
        this.folder = folder;
    }

    static String of(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    boolean contains(String origin) {
        return Files.exists(folder.resolve(Digest.of(origin)));
    }

    void add(String origin) {
        try {
            Files.write(Files.createDirectories(folder).resolve(Digest.of(origin)), new byte[0]);
        } catch (IOException e) {
            LOG.warning(origin + " will not be watched, since " + folder + " cannot be written.");
        }
    }
}
