package app.plumbline.history;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records on their way into a project: a file that only grows, with a header and then a line for each page. */
public final class Stage {
    private static final String EXTENSION = ".stage";
    /** Only ASCII is written, so that a line's length is its length in bytes. */
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private final Path file;
    private final Header header;
    private long intact = -1;

    /**
     * What is being staged. A file of records has no dates.
     *
     * @param models those that the records are expected to cover
     */
    public record Header(
            String name,
            String identity,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            List<String> models) {
        boolean covers(CitingAnswer answer) {
            return answer.day()
                    .filter(day -> (from != null && day.isBefore(from)) || (to != null && !day.isBefore(to)))
                    .isEmpty();
        }
    }

    /**
     * One page.
     *
     * @param records those not seen before in its window
     * @param repeated how many others it held
     * @param closed set on a window's last page
     * @param next null on the last page of all
     */
    record Line(
            List<CitingAnswer> records,
            long repeated,
            Map<String, Long> unknownFields,
            @Nullable Count closed,
            @Nullable Checkpoint next) {}

    /** A window's distinct records against the total that was stated for it. */
    record Count(long received, @Nullable Long stated) {}

    private Stage(Path file, Header header) {
        this.file = file;
        this.header = header;
    }

    /** Replaces whatever was staged under the header's name. */
    static Stage create(Path folder, Header header) {
        var stage = new Stage(fileOf(folder, header.name()), header);
        stage.intact = 0;
        stage.write("", header);
        return stage;
    }

    public static Optional<Stage> find(Path folder, String name) {
        return open(fileOf(folder, name));
    }

    public static List<Stage> all(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .sorted()
                    .flatMap(file -> open(file).stream())
                    .toList();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    public Header header() {
        return header;
    }

    /** Gives the records that lie within the header's dates and say something, repeats across windows included. */
    public void forEachRecord(Consumer<CitingAnswer> action) {
        replay(line -> line.records().stream()
                .filter(record -> header.covers(record) && !record.saysNothing())
                .forEach(action));
    }

    public void discard() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    /** Stops at a line that a crash cut short. The checkpoint before it asks for that page again. */
    void replay(Consumer<Line> action) {
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            long length = Objects.requireNonNullElse(lines.readLine(), "").length();
            for (String text = lines.readLine(); text != null; text = lines.readLine()) {
                Optional<Line> line = parsed(text, Line.class);
                if (line.isEmpty()) {
                    break;
                }
                action.accept(line.get());
                length += 1 + text.length();
            }
            intact = length;
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    void append(Line line) {
        if (intact < 0) {
            replay(earlier -> {});
        }
        write("\n", line);
    }

    private void write(String separator, Object value) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = StandardCharsets.US_ASCII.encode(separator + JSON.writeValueAsString(value));
                channel.truncate(intact).position(intact);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                intact = channel.position();
            }
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    private static Optional<Stage> open(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            return parsed(Objects.requireNonNullElse(lines.readLine(), ""), Header.class)
                    .map(header -> new Stage(file, header));
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    private static <T> Optional<T> parsed(String line, Class<T> type) {
        try {
            return Optional.ofNullable(JSON.readValue(line, type));
        } catch (JsonProcessingException torn) {
            return Optional.empty();
        }
    }

    private static Path fileOf(Path folder, String name) {
        return folder.resolve(Digest.of(name).substring(0, 16) + EXTENSION);
    }

    private static BadInputException unusable(Path path, IOException cause) {
        return new BadInputException(
                "Staged records in " + path + " could not be read or written. Is the disk full, or gone?", cause);
    }
}
