package app.plumbline.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * What an exporter writes.
 *
 * @param documents walked once by each export, so that a long log can be written while it is still being checked
 */
public record Report(String title, Instant created, Iterable<CheckedDocument> documents) {
    /** All documents at once, for formats that open with a summary. */
    List<CheckedDocument> collect() {
        List<CheckedDocument> all = new ArrayList<>();
        documents.forEach(all::add);
        return all;
    }
}
