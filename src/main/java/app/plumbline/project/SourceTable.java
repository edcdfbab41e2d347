package app.plumbline.project;

import app.plumbline.model.Content;
import app.plumbline.model.Digest;
import app.plumbline.model.Source;
import app.plumbline.review.Snapshot;
import app.plumbline.review.SourceChange;
import app.plumbline.review.SourceEntry;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Sources and their snapshots. An owner of null is the project itself. */
public final class SourceTable {
    private static final String SNAPSHOTS = " FROM snapshot WHERE owner = ? AND source_id = ?";

    private final Handle handle;

    SourceTable(Handle handle) {
        this.handle = handle;
    }

    /** In the order they were added, which is the order that numbered citations count in. */
    public List<SourceEntry> list(@Nullable Long owner) {
        return read(
                SourceEntry.class,
                "SELECT body FROM source WHERE owner = ? AND NOT removed ORDER BY place",
                key(owner));
    }

    /** One of the project's own sources. */
    public Optional<SourceEntry> find(String id) {
        return read(
                        SourceEntry.class,
                        "SELECT body FROM source WHERE owner = ? AND id = ? AND NOT removed",
                        key(null),
                        id)
                .stream()
                .findFirst();
    }

    /** The project's sources that were taken out of use, in the order they were added. */
    public List<SourceEntry> removed() {
        return read(SourceEntry.class, "SELECT body FROM source WHERE owner = ? AND removed ORDER BY place", key(null));
    }

    /** Stores a source with a new snapshot. One that had this id before, even if removed, keeps its older snapshots. */
    public SourceEntry add(
            @Nullable Long owner,
            Source source,
            SourceEntry.Watch watch,
            @Nullable String file,
            @Nullable String original,
            Instant at) {
        int number = handle.select("SELECT COUNT(*)" + SNAPSHOTS, key(owner), source.id())
                        .mapTo(Integer.class)
                        .one()
                + 1;
        var entry = new SourceEntry(
                source.id(),
                owner,
                source.provenance(),
                source.aliases(),
                source.hash(),
                number,
                source.unavailable(),
                watch);
        if (number == 1) {
            int place = handle.select("SELECT COUNT(*) FROM source WHERE owner = ?", key(owner))
                    .mapTo(Integer.class)
                    .one();
            handle.execute(
                    "INSERT INTO source (owner, id, place, body, removed) VALUES (?, ?, ?, ?, FALSE)",
                    key(owner),
                    source.id(),
                    place,
                    StoredJson.write(entry));
        } else {
            update(entry);
        }
        String text = StoredJson.write(source.content());
        String digest = Digest.of(text);
        if (handle.select("SELECT 1 FROM source_text WHERE digest = ?", digest)
                .mapTo(Integer.class)
                .findOne()
                .isEmpty()) {
            handle.execute("INSERT INTO source_text (digest, body) VALUES (?, ?)", digest, text);
        }
        handle.execute(
                "INSERT INTO snapshot (owner, source_id, number, text_digest, body) VALUES (?, ?, ?, ?, ?)",
                key(owner),
                source.id(),
                number,
                digest,
                StoredJson.write(new Snapshot(number, source.hash(), file, original, at)));
        return entry;
    }

    public void update(SourceEntry entry) {
        handle.execute(
                "UPDATE source SET body = ?, removed = FALSE WHERE owner = ? AND id = ?",
                StoredJson.write(entry),
                key(entry.owner()),
                entry.id());
    }

    /** Takes a source out of use. Its snapshots stay. */
    public void remove(SourceEntry entry) {
        handle.execute("UPDATE source SET removed = TRUE WHERE owner = ? AND id = ?", key(entry.owner()), entry.id());
    }

    public Optional<Content> content(@Nullable Long owner, String source, int snapshot) {
        return read(
                        Content.class,
                        "SELECT body FROM source_text WHERE digest = (SELECT text_digest" + SNAPSHOTS
                                + " AND number = ?)",
                        key(owner),
                        source,
                        snapshot)
                .stream()
                .findFirst();
    }

    /** Oldest first. */
    public List<Snapshot> snapshots(@Nullable Long owner, String source) {
        return read(Snapshot.class, "SELECT body" + SNAPSHOTS + " ORDER BY number", key(owner), source);
    }

    public void record(SourceChange change) {
        handle.execute(
                "INSERT INTO source_change (source_id, number, body) VALUES (?, ?, ?)",
                change.source(),
                change.snapshot(),
                StoredJson.write(change));
    }

    /** Newest first. */
    public List<SourceChange> changes(String source) {
        return read(
                SourceChange.class, "SELECT body FROM source_change WHERE source_id = ? ORDER BY number DESC", source);
    }

    private <T> List<T> read(Class<T> type, String sql, Object... arguments) {
        return handle.select(sql, arguments)
                .mapTo(String.class)
                .map(json -> StoredJson.read(json, type))
                .list();
    }

    private static long key(@Nullable Long owner) {
        return owner == null ? 0 : owner;
    }
}
