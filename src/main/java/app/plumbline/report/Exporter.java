package app.plumbline.report;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a report in one format. */
public interface Exporter {
    /** Flushes the stream and leaves it open. Text is UTF-8. */
    void write(Report report, OutputStream out) throws IOException;
}
