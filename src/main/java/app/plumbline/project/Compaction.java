package app.plumbline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.mvstore.MVStore;

/** Rewrites a closed database without its dead pages. It works on a copy, so a kill or a full disk costs nothing. */
final class Compaction {
    private static final Logger LOG = Logger.getLogger(Compaction.class.getName());

    private Compaction() {}

    /** Says whether it worked. */
    static boolean of(Path file) {
        Path copy = file.resolveSibling(Format.NEXT);
        try {
            try {
                MVStore.compact("retry:" + file, "retry:" + copy, false, null);
                if (!counts(copy).equals(counts(file))) {
                    throw new IOException("The copy lacks rows");
                }
                AtomicFiles.move(copy, file);
                return true;
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "The project was saved, but could not be compacted", e);
            return false;
        }
    }

    private static Map<String, Long> counts(Path file) {
        try (H2File open = H2File.readOnly(file)) {
            return open.jdbi().withHandle(TableCopy::counts);
        }
    }
}
