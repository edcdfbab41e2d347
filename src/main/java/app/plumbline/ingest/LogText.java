package app.plumbline.ingest;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Content;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** What the readers of logs share with the readers of documents. */
public final class LogText {
    private static final int BUFFER = 1 << 16;

    private LogText() {}

    /** An answer as Markdown, in which these labels are citation markers. */
    public static Content answer(String text, Set<String> labels) {
        try {
            return MarkdownReader.parse(text, labels);
        } catch (Limits.Exceeded e) {
            throw new BadInputException("The text " + e.getMessage() + ".", e);
        }
    }

    public static @Nullable LocalDate date(@Nullable String written) {
        return Datelines.parse(written);
    }

    public static boolean isBlank(String text) {
        return Texts.isBlank(text);
    }

    /** The first few thousand characters. */
    public static String opening(Path file) throws IOException {
        return Decoding.opening(Decoding.sample(file));
    }

    /** The text of a file, whose bytes the caller has opened so that it can tell how far they have been read. */
    public static BufferedReader reader(Path file, InputStream bytes) throws IOException {
        return Decoding.reader(unpacked(bytes), Decoding.of(file));
    }

    /** What a user should know about how the file is decoded, to follow its name in a sentence. */
    public static Optional<String> doubt(Path file) {
        try {
            return Decoding.doubt(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static BadInputException unreadable(Path file, IOException cause) {
        return Disk.unreadable(file, cause);
    }

    /** For judging a file's format and encoding. An archive that is cut short ends quietly: reading its records reports that. */
    static InputStream open(Path file) throws IOException {
        return new FilterInputStream(unpacked(Files.newInputStream(file))) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                try {
                    return super.read(buffer, offset, length);
                } catch (EOFException cutShort) {
                    return -1;
                }
            }
        };
    }

    /** Gzip is known by its first bytes, whatever the file is called. */
    private static InputStream unpacked(InputStream bytes) throws IOException {
        var in = new BufferedInputStream(bytes, BUFFER);
        try {
            in.mark(2);
            boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return gzip ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
