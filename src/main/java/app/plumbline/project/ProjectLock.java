package app.plumbline.project;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a project to one process. The system drops the lock when the process dies, so it is never left behind. */
final class ProjectLock implements AutoCloseable {
    // On POSIX, closing any channel to a file drops the process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private ProjectLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static ProjectLock take(Path data, Path project) throws IOException {
        Path file = data.toRealPath().resolve("lock");
        if (!HELD.add(file)) {
            throw new BadInputException("The project " + project + " is already open.");
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new BadInputException(
                        "The project " + project + " is open in another Plumbline; close it there and try again.");
            }
            return new ProjectLock(file, channel);
        } catch (IOException | RuntimeException e) {
            HELD.remove(file);
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
