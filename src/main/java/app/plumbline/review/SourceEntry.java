package app.plumbline.review;

import app.plumbline.model.Provenance;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a project's sources, without its text.
 *
 * @param id what results and citations call it
 * @param owner the draft it came with and serves alone; null if it serves the whole project
 * @param hash that of its latest snapshot
 * @param snapshot the latest snapshot's number, from 1
 * @param unavailable why it has no text
 */
public record SourceEntry(
        String id,
        @Nullable Long owner,
        Provenance provenance,
        List<String> aliases,
        String hash,
        int snapshot,
        @Nullable String unavailable,
        Watch watch) {
    public SourceEntry {
        aliases = List.copyOf(aliases);
    }

    /**
     * Where newer versions of a source come from.
     *
     * @param file the file to watch, relative to the project's folder if it lies within it
     * @param stamp the file's size and time when it was last read
     * @param refetchHours how often to fetch the address again; null for only on demand
     * @param problem why the last look failed; the latest snapshot stays in use
     */
    public record Watch(
            @Nullable String file,
            @Nullable String stamp,
            @Nullable Integer refetchHours,
            @Nullable Instant lookedAt,
            @Nullable String problem) {
        public static final Watch NONE = new Watch(null, null, null, null, null);
    }

    public SourceEntry withWatch(Watch value) {
        return new SourceEntry(id, owner, provenance, aliases, hash, snapshot, unavailable, value);
    }
}
