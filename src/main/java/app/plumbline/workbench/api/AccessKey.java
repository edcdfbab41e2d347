package app.plumbline.workbench.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a key. The key itself is kept nowhere.
 *
 * @param hash SHA-256, which is enough for 256 random bits
 * @param opening its first characters, to tell it by
 * @param perMinute its own rate limit, if it has one
 * @param ends when it stops working, if it has been revoked or rotated
 */
public record AccessKey(
        String name,
        String hash,
        String opening,
        @Nullable Integer perMinute,
        Instant created,
        @Nullable Instant ends) {
    public boolean worksAt(Instant now) {
        return ends == null || now.isBefore(ends);
    }

    /** How the audit log names whoever holds it. */
    String actor() {
        return "API key " + name;
    }

    AccessKey endingBy(Instant time) {
        return worksAt(time) ? new AccessKey(name, hash, opening, perMinute, created, time) : this;
    }
}
