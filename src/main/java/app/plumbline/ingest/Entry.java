package app.plumbline.ingest;

import app.plumbline.model.Document;
import app.plumbline.model.Source;
import java.util.List;

/** One thing to check: a draft, or one record of a log. */
public sealed interface Entry {
    /** A document with the sources that came with it. */
    @SuppressWarnings("JavaLangClash") // Always written as Entry.Readable.
    record Readable(Document document, List<Source> sources) implements Entry {
        public Readable {
            sources = List.copyOf(sources);
        }
    }

    /** A record that could not be read; {@code error} is a sentence for the user. */
    record Broken(String id, String error) implements Entry {}
}
