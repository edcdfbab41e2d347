package app.plumbline.project;

import app.plumbline.model.BadInputException;
import app.plumbline.pipeline.ResultCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** An open project folder: its database, its kept files, and what can be rebuilt. */
public final class Project implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Project.class.getName());

    /** The folder, within a project's own, that holds all that Plumbline writes. */
    public static final String DATA = "plumbline-data";

    private final Path folder;
    private final ProjectLock lock;
    private final JdbcConnectionPool pool;
    private final Jdbi jdbi;
    private final Originals originals;
    private final StoredResults cache;
    private volatile boolean closed;

    private Project(Path folder, ProjectLock lock) {
        Path data = folder.resolve(DATA);
        this.folder = folder;
        this.lock = lock;
        // By default H2 acknowledges a commit before writing it, and a killed process loses it. Its recovery also
        // misses
        // the first commits after a clean close if they went into free space, so they are always appended.
        this.pool = JdbcConnectionPool.create(
                Format.url(data.resolve("project")) + ";WRITE_DELAY=0;REUSE_SPACE=FALSE;IFEXISTS=TRUE",
                "plumbline",
                "");
        this.jdbi = Jdbi.create(pool);
        this.originals = new Originals(data.resolve("originals"));
        this.cache = new StoredResults(data.resolve("cache.mv"), StoredResults.GENERATION);
    }

    public static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve(DATA));
    }

    /** Opens the project in a folder, making an empty one if there is none. */
    public static Project open(Path folder) {
        return open(folder, Format.CURRENT);
    }

    static Project open(Path given, Format format) {
        Path folder = given.toAbsolutePath().normalize();
        if (folder.toString().contains(";")) {
            throw new BadInputException("A project cannot live in " + folder + ": the path has a semicolon in it.");
        }
        Path data = folder.resolve(DATA);
        try {
            format.found(data, folder);
            ProjectLock lock = ProjectLock.take(Files.createDirectories(data), folder);
            try {
                format.bringUpToDate(data, folder);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
            return new Project(folder, lock).probed();
        } catch (IOException e) {
            throw new BadInputException(
                    "The project " + folder + " cannot be opened: " + AtomicFiles.cause(e) + ".", e);
        }
    }

    private Project probed() {
        try {
            read(tables -> tables.settings().find("name"));
            return this;
        } catch (JdbiException e) {
            close();
            throw new BadInputException("The project " + folder + " cannot be opened: its database is damaged.", e);
        }
    }

    public Path folder() {
        return folder;
    }

    /** Where search indexes go. It can be deleted whenever the project is closed. */
    public Path index() {
        return folder.resolve(DATA).resolve("index");
    }

    /** Refuses a file to be written that would land among the project's own. */
    public void requireOutside(Path output) {
        if (output.toAbsolutePath().normalize().startsWith(folder.resolve(DATA))) {
            throw new BadInputException(output + " is among the project's own files; choose another place.");
        }
    }

    public Originals originals() {
        return originals;
    }

    public ResultCache cache() {
        return cache;
    }

    public <T> T read(Function<Tables, T> query) {
        requireOpen();
        return jdbi.withHandle(handle -> query.apply(new Tables(handle)));
    }

    /** Makes all the changes or none. When it returns they have been handed to the operating system. */
    public <T> T write(Function<Tables, T> changes) {
        requireOpen();
        try {
            return jdbi.inTransaction(handle -> changes.apply(new Tables(handle)));
        } catch (JdbiException e) {
            throw new IllegalStateException(
                    "The change could not be saved in " + folder + ". Is the disk full, or gone?", e);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new BadInputException("The project " + folder + " has been closed.");
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (lock;
                    cache) {
                pool.dispose();
                reclaimSpace();
            }
        }
    }

    /** H2 compacts a file as it closes it, but not one that was opened only to be appended to. */
    private void reclaimSpace() {
        try {
            String url = Format.url(folder.resolve(DATA).resolve("project")) + ";IFEXISTS=TRUE";
            Jdbi.create(url, "plumbline", "").open().close();
        } catch (JdbiException e) {
            LOG.log(Level.FINE, "The project was saved, but could not be compacted", e);
        }
    }
}
