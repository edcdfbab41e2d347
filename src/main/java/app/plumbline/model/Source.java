package app.plumbline.model;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of one source.
 *
 * @param id unique among the sources of one check
 * @param hash SHA-256 of the snapshot, in hexadecimal
 * @param aliases other names that citations use for it: its file name, a label the user attached it to
 * @param unavailable why its text could not be had; such a source is never evidence
 */
public record Source(
        String id,
        String hash,
        Provenance provenance,
        Content content,
        List<String> aliases,
        @Nullable String unavailable) {
    public Source {
        aliases = List.copyOf(aliases);
    }

    /** The wanted id, or else the first of "id (2)", "id (3)" and so on that is free. */
    public static String freeId(String wanted, Predicate<String> free) {
        String id = wanted;
        for (int copy = 2; !free.test(id); copy++) {
            id = wanted + " (" + copy + ")";
        }
        return id;
    }
}
