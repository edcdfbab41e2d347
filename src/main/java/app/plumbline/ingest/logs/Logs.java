package app.plumbline.ingest.logs;

import app.plumbline.ingest.Entry;
import app.plumbline.ingest.JsonRecords;
import app.plumbline.ingest.LogFormat;
import app.plumbline.ingest.LogText;
import app.plumbline.model.AgentRun;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Progress;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The way in to every kind of log: JSON, JSON Lines or CSV, plain or gzipped.
 *
 * @param steps whether what a model wrote on the way to an answer gives entries too
 */
public record Logs(FieldMapping mapping, boolean steps) implements LogFormat {
    public static final Logs STANDARD = new Logs(FieldMapping.NONE, false);

    private static final Pattern OPENING = Pattern.compile("(?:\\[\\s*+){0,2}\\{\\s*+\"");
    private static final Pattern TELLING_KEY = Pattern.compile(
            "\"(?:answer|sources|agentOutput|role|choices|candidates|trace_?[iI]d|resourceSpans|user_input|actual_output|current_node|mapping|object)\"");
    private static final Pattern JSON_NAME = Pattern.compile("(?i).*\\.(?:json|jsonl|ndjson)(?:\\.gz)?");
    private static final Pattern TABLE_NAME = Pattern.compile("(?i)stdin|.*\\.[ct]sv(?:\\.gz)?");

    @Override
    public boolean recognises(String fileName, String opening) {
        boolean named = JSON_NAME.matcher(fileName).matches();
        if (OPENING.matcher(opening).lookingAt()) {
            return named
                    || !mapping.paths().isEmpty()
                    || TELLING_KEY.matcher(opening).find();
        }
        return named
                ? opening.startsWith("{") || opening.startsWith("[") || opening.contains("\n{\"")
                : isTable(fileName, opening);
    }

    private boolean isTable(String fileName, String opening) {
        if (!TABLE_NAME.matcher(fileName).matches() || OPENING.matcher(opening).lookingAt()) {
            return false;
        }
        List<String> headers = CsvRecords.headers(opening);
        boolean answers = headers.stream().anyMatch(Rows.ANSWER::contains);
        return headers.contains(mapping.paths().getOrDefault("answer", "\n"))
                || headers.contains("user_input")
                || (answers
                        && headers.stream()
                                .anyMatch(header -> header.equals("sources")
                                        || Rows.QUERY.contains(header)
                                        || Rows.PASSAGES.contains(header)));
    }

    /** The file's runs, read as they are asked for. The caller closes the stream. Progress counts the file's bytes. */
    public Stream<AgentRun> runs(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        try {
            String opening = LogText.opening(file);
            Stream<JsonRecords.Item> items =
                    isTable(name, opening) ? CsvRecords.of(file, opening, progress) : JsonRecords.of(file, progress);
            return StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(
                                    new Runs(name, items.iterator(), mapping), Spliterator.ORDERED),
                            false)
                    .onClose(items::close);
        } catch (IOException e) {
            throw LogText.unreadable(file, e);
        }
    }

    /** The runs in a value that came from no file. The name stands for a file's in ids and errors. */
    public Stream<AgentRun> runs(String name, JsonNode value) {
        var item = new JsonRecords.Item(1, 1, value, null, 0);
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(
                        new Runs(name, List.of(item).iterator(), mapping), Spliterator.ORDERED),
                false);
    }

    public Stream<LoggedAnswer> answers(Path file, Progress progress) {
        return runs(file, progress)
                .flatMap(run -> Stream.concat(
                                run.answers().stream(),
                                steps ? run.outputs().stream().filter(LoggedAnswer::isIntermediate) : Stream.empty())
                        .sorted(Comparator.comparingInt(LoggedAnswer::step)));
    }

    @Override
    public Stream<Entry> entries(Path file, Progress progress) {
        return answers(file, progress).map(Answers::entry);
    }
}
