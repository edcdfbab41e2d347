package app.plumbline.history;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** The records met so far, as digests, so that a million of them fit in memory. */
public final class Seen {
    private final Set<UUID> keys = new HashSet<>();

    /**
     * Whether the record is new. Within one feed its id decides. Feeds may number their records alike, so between them
     * (an export of a feed that was also pulled) the time and the model must match too.
     */
    public boolean add(String feed, CitingAnswer record) {
        Instant time = record.time();
        boolean newHere = keys.add(key("feed", feed, record.id()));
        boolean newAnywhere = time == null
                || keys.add(key(
                        String.valueOf(time.getEpochSecond()), record.model() + "\0" + record.prompt(), record.id()));
        return newHere && newAnywhere;
    }

    private static UUID key(String... parts) {
        return UUID.nameUUIDFromBytes(String.join("\0", parts).getBytes(StandardCharsets.UTF_8));
    }
}
