package app.plumbline.ingest.logs;

import app.plumbline.ingest.JsonRecords;
import app.plumbline.ingest.LogText;
import app.plumbline.model.Progress;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Streams a table's rows as JSON objects, under its headers. */
final class CsvRecords {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
    private static final Pattern BAR = Pattern.compile("\\|");

    private final String name;
    private final CSVParser parser;
    private final Iterator<CSVRecord> rows;
    private List<String> headers = List.of();
    private int number;
    private boolean ended;

    private CsvRecords(String name, CSVParser parser) {
        this.name = name;
        this.parser = parser;
        this.rows = parser.iterator();
    }

    static List<String> headers(String opening) {
        return SEPARATOR
                .splitAsStream(opening.lines().findFirst().orElse(""))
                .map(header -> header.replace("\"", "").strip())
                .toList();
    }

    static Stream<JsonRecords.Item> of(Path file, String opening, Progress progress) throws IOException {
        Matcher separator = SEPARATOR.matcher(opening);
        SeekableByteChannel channel = Files.newByteChannel(file);
        long size = channel.size();
        CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.find() ? separator.group() : ",")
                .setTrailingData(true)
                .get()
                .parse(LogText.reader(file, Channels.newInputStream(channel)));
        var records = new CsvRecords(String.valueOf(file.getFileName()), parser);
        return Stream.generate(() -> {
                    progress.stopIfCancelled();
                    try {
                        progress.advanced(channel.isOpen() ? channel.position() : size, size);
                    } catch (IOException e) {
                        throw LogText.unreadable(file, e);
                    }
                    return records.next();
                })
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(records::close);
    }

    private Optional<JsonRecords.Item> next() {
        int line = (int) parser.getCurrentLineNumber() + 1;
        try {
            if (ended || !rows.hasNext()) {
                return Optional.empty();
            }
            List<String> cells = rows.next().toList();
            if (headers.isEmpty()) {
                headers = cells.stream().map(String::strip).toList();
                return next();
            }
            return Optional.of(
                    cells.size() > headers.size()
                            ? broken(line, "has more cells than there are headers")
                            : new JsonRecords.Item(++number, line, row(cells), null, 0));
        } catch (UncheckedIOException e) {
            ended = true;
            return Optional.of(broken(
                    line,
                    "is cut short or has a quotation mark that is never closed, and nothing after it could be read"));
        }
    }

    private JsonRecords.Item broken(int line, String cause) {
        return new JsonRecords.Item(
                ++number, line, Json.NONE, "The row at line " + line + " of " + name + " " + cause + ".", 0);
    }

    private ObjectNode row(List<String> cells) {
        ObjectNode row = Json.object();
        for (int i = 0; i < cells.size(); i++) {
            String header = headers.get(i);
            String cell = cells.get(i);
            JsonNode decoded = Json.decoded(row.textNode(cell));
            if (Rows.ANSWER.contains(header)) {
                row.put(header, cell);
            } else if (decoded.isArray()) {
                row.set(header, decoded);
            } else if (!cell.isBlank() && (header.equals("sources") || Rows.PASSAGES.contains(header))) {
                // DeepEval joins passages with bars, which a Markdown table also has.
                (headers.contains("actual_output") && !cell.contains("|\n") ? BAR.splitAsStream(cell) : Stream.of(cell))
                        .forEach(row.putArray(header)::add);
            } else if (!cell.isBlank()) {
                row.put(header, cell);
            }
        }
        // A multi-turn RAGAS row has its answers among its messages.
        if (row.path("user_input").isArray() && Json.text(row, "response") == null) {
            row.remove("response");
        }
        return row;
    }

    private void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
