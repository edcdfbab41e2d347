package app.plumbline.ingest;

import app.plumbline.model.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of fetching one address. Unless it was read, the source is unavailable and says why.
 *
 * @param bytes the snapshot; empty unless it was read
 * @param privateHost the host that the user would have to allow, if that is what stood in the way
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along once, and never compared.
public record Fetched(
        String url,
        Status status,
        Source source,
        byte[] bytes,
        @Nullable String privateHost,
        List<String> warnings) {
    /** How it went. */
    public enum Status {
        READ,
        /** Gone, unreachable or an error page. An archive may have a copy. */
        DEAD,
        /** Behind a paywall, a login or a check for robots. */
        BARRED,
        /** On a private host that the user has not allowed. */
        PRIVATE,
        /** Not a web address, too large, or not a document. */
        UNREADABLE
    }

    public Fetched {
        warnings = List.copyOf(warnings);
    }

    Fetched named(String id) {
        Source renamed = new Source(
                id, source.hash(), source.provenance(), source.content(), source.aliases(), source.unavailable());
        return new Fetched(url, status, renamed, bytes, privateHost, warnings);
    }
}
