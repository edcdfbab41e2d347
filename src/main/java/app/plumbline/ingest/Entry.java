package app.plumbline.ingest;

import app.plumbline.model.Document;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing to check: a draft, or one record of a log. */
public sealed interface Entry {
    /** A document with the sources that came with it, and for a log its place in its run. */
    @SuppressWarnings("JavaLangClash") // Always written as Entry.Readable.
    record Readable(
            Document document,
            List<Source> sources,
            @Nullable LoggedAnswer answer) implements Entry {
        public Readable(Document document, List<Source> sources) {
            this(document, sources, null);
        }

        public Readable {
            sources = List.copyOf(sources);
        }
    }

    /** A record that could not be read; {@code error} is a sentence for the user. */
    record Broken(String id, String error, int line) implements Entry {}
}
