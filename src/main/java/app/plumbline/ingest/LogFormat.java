package app.plumbline.ingest;

import app.plumbline.model.Progress;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A kind of file that holds many documents, each with its own sources. */
public interface LogFormat {
    /** Whether this is such a file, judging by its name and its first few thousand characters. */
    boolean recognises(String fileName, String opening);

    /** The entries, read as they are asked for. The caller closes the stream. */
    Stream<Entry> entries(Path file, Progress progress);
}
