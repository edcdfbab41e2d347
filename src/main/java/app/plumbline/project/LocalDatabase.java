package app.plumbline.project;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** An H2 file that one process has to itself. */
final class LocalDatabase implements Database {
    private static final Logger LOG = Logger.getLogger(LocalDatabase.class.getName());

    private final Path project;
    private final String url;
    private final JdbcConnectionPool pool;
    private final Jdbi jdbi;

    /** The file is named without H2's ".mv.db". */
    LocalDatabase(Path file, Path project) {
        this.project = project;
        this.url = Format.url(file) + ";IFEXISTS=TRUE";
        // By default H2 acknowledges a commit before writing it, and a killed process loses it. Its recovery also
        // misses the first commits after a clean close if they went into free space, so they are always appended.
        this.pool = JdbcConnectionPool.create(url + ";WRITE_DELAY=0;REUSE_SPACE=FALSE", "plumbline", "");
        this.jdbi = StorableText.onlyIn(Jdbi.create(pool));
    }

    @Override
    public <T> T read(Function<Handle, T> query) {
        return jdbi.withHandle(query::apply);
    }

    @Override
    public <T> T write(Function<Handle, T> changes) {
        try {
            return jdbi.inTransaction(changes::apply);
        } catch (JdbiException e) {
            throw new IllegalStateException(
                    "The change could not be saved in " + project + ". Is the disk full, or gone?", e);
        }
    }

    @Override
    public <T> T writeAlongside(Function<Handle, T> changes) {
        return write(changes);
    }

    @Override
    public <T> T exclusively(String name, Supplier<T> work) {
        return work.get();
    }

    @Override
    public void close() {
        pool.dispose();
        try {
            // H2 compacts a file as it closes it, but not one that was opened only to be appended to.
            Jdbi.create(url, "plumbline", "").open().close();
        } catch (JdbiException e) {
            LOG.log(Level.FINE, "The project was saved, but could not be compacted", e);
        }
    }
}
