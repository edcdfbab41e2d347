package app.plumbline.project;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** What changed when in a shared project. Writers take turns, so versions become visible in order. */
public final class NewsTable {
    private final Handle handle;

    NewsTable(Handle handle) {
        this.handle = handle;
    }

    public long latest() {
        return handle.select("SELECT version FROM news WHERE topic = ''")
                .mapTo(Long.class)
                .one();
    }

    public List<String> since(long version) {
        return handle.select("SELECT topic FROM news WHERE version > ? AND topic <> ''", version)
                .mapTo(String.class)
                .list();
    }

    /** Gives the change's version. */
    public long announce(Collection<String> topics) {
        long version = handle.select("UPDATE news SET version = version + 1 WHERE topic = '' RETURNING version")
                .mapTo(Long.class)
                .one();
        try (var batch = handle.prepareBatch(
                "INSERT INTO news (topic, version) VALUES (?, ?) ON CONFLICT (topic) DO UPDATE SET version = EXCLUDED.version")) {
            Set.copyOf(topics).forEach(topic -> batch.add(topic, version));
            batch.execute();
        }
        return version;
    }

    void lock() {
        handle.execute("SELECT version FROM news WHERE topic = '' FOR UPDATE");
    }
}
