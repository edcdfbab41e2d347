package app.plumbline.ingest.logs;

import app.plumbline.ingest.Entry;
import app.plumbline.ingest.JsonRecords;
import app.plumbline.language.Sentences;
import app.plumbline.language.Words;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Content;
import app.plumbline.model.Document;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.ModelQuestion;
import app.plumbline.model.Progress;
import app.plumbline.model.RunStep;
import app.plumbline.model.Source;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record in which several models answer one question: {@code {query, outputs: [{model, claim, …}]}}. Each
 * output becomes a flat record of its own, with the sources of them all.
 */
public final class ModelOutputs {
    /** Where a flat record keeps what its output cited: a source's id, a name or an address. */
    private static final String CITED = "plumbline:cited";

    private static final Pattern BARE_ADDRESS = Pattern.compile(
            "(?i)www\\.\\S+|[a-z0-9.-]+\\.(?:com|org|net|gov|edu|int)(?:\\.[a-z]{2})?|[a-z0-9.-]+\\.[a-z]{2,}/\\S*");
    private static final Pattern CONFIDENCE = Pattern.compile("(\\d*\\.?\\d+(?:E-\\d+)?)\\s*(%?)");

    private ModelOutputs() {}

    /** A file's questions. A record that is none is passed to {@code problems} as a sentence. Close the stream. */
    public static Stream<ModelQuestion> in(Path file, Progress progress, Consumer<String> problems) {
        return JsonRecords.of(file, progress).flatMap(item -> {
            String where = "The record at line " + item.line() + " of " + file.getFileName();
            if (!matches(item.json())) {
                problems.accept(Objects.requireNonNullElse(
                        item.error(), where + " has no \"outputs\" list of models and their claims."));
                return Stream.empty();
            }
            return Stream.of(question(
                    Objects.requireNonNullElse(Records.id(item.json()), file.getFileName() + "#" + item.number()),
                    item,
                    where));
        });
    }

    /** How many outputs a record holds; 0 if it is of another kind. */
    public static int count(JsonNode record) {
        return Rows.answerIn(record) == null && matches(record)
                ? record.path("outputs").size()
                : 0;
    }

    /** The question in a record that has outputs, and that came from no file. */
    public static ModelQuestion question(String name, JsonNode record) {
        return question(
                Objects.requireNonNullElse(Records.id(record), name),
                new JsonRecords.Item(1, 1, record.deepCopy(), null, 0),
                "The " + name);
    }

    static boolean matches(JsonNode record) {
        return record.path("outputs").isArray()
                && record.path("outputs").valueStream().anyMatch(output -> Rows.answerIn(output) != null);
    }

    static List<JsonNode> rows(JsonNode record) {
        ArrayNode sources = Json.object().arrayNode().addAll(Json.list(record.path("sources")));
        Set<String> ids = new HashSet<>();
        List<JsonNode> rows = new ArrayList<>();
        for (JsonNode output : record.path("outputs")) {
            String model = Objects.requireNonNullElse(Json.text(output, "model"), "model " + (rows.size() + 1));
            ObjectNode row = Json.object();
            Stream.of(record, output)
                    .flatMap(JsonNode::propertyStream)
                    .forEach(member -> row.set(member.getKey(), member.getValue()));
            ArrayNode cited = row.put("model", model)
                    .remove(List.of("outputs", "cited_sources"))
                    .putArray(CITED);
            Json.list(output.path("sources"))
                    .forEach(source ->
                            pooled(source.isObject() ? source : Json.object().set("text", source), sources));
            Json.list(output.path("cited_sources")).stream()
                    .map(source -> pooled(source, sources))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .forEach(cited::add);
            if (Records.id(record) != null) {
                row.put("id", unused(Records.id(record) + "/" + model, ids::add));
            }
            rows.add(row.set("sources", sources));
        }
        return rows;
    }

    /** An output cites for its answer as a whole. Each source is put with the sentence that it shares most words with. */
    static List<RunStep.Cite> cites(JsonNode row, String answer) {
        List<RunStep.Cite> cites = new ArrayList<>();
        for (JsonNode name : row.path(CITED)) {
            Set<String> words = row.path("sources")
                    .valueStream()
                    .filter(source ->
                            source.path("id").equals(name) || source.path("url").equals(name))
                    .flatMap(source -> Words.roots(Materials.passage(source).text()).stream())
                    .collect(Collectors.toSet());
            Sentences.split(answer).stream()
                    .max(Comparator.comparingLong(sentence -> Words.roots(sentence.of(answer)).stream()
                            .filter(words::contains)
                            .count()))
                    .ifPresent(sentence -> cites.add(new RunStep.Cite(sentence, name.asText())));
        }
        return cites;
    }

    /** What to cite it by. A source that brings its text joins the record's; any other may be at hand elsewhere. */
    private static String pooled(JsonNode given, ArrayNode sources) {
        String text = Json.text(given, "text", "snippet", "content", "quote");
        if (text == null) {
            String name = given.isObject()
                    ? Json.string(given, "url", "id", "title")
                    : given.asText("").strip();
            return BARE_ADDRESS.matcher(name).matches() ? "https://" + name : name;
        }
        ObjectNode source = ((ObjectNode) given).deepCopy().put("text", text);
        String id = unused(
                Objects.requireNonNullElse(Json.text(given, "id", "title", "url"), "source"),
                name -> sources.valueStream()
                        .noneMatch(known ->
                                known.path("id").asText().equals(name) && !known.equals(source.put("id", name))));
        if (sources.valueStream().noneMatch(source.put("id", id)::equals)) {
            sources.add(source);
        }
        return id;
    }

    private static ModelQuestion question(String id, JsonRecords.Item item, String where) {
        ObjectNode record = ((ObjectNode) item.json()).put("id", id);
        List<ModelQuestion.Output> outputs = new ArrayList<>();
        List<Source> sources = List.of();
        for (JsonNode row : rows(record)) {
            String name = row.path("id").asText();
            String model = row.path("model").asText();
            String problem;
            try {
                Double confidence = confidence(row.path("confidence"));
                List<LoggedAnswer> answers =
                        Records.read(name, item.line(), row).answers();
                Entry entry = Answers.entry(answers.get(answers.size() - 1));
                if (entry instanceof Entry.Readable readable) {
                    outputs.add(new ModelQuestion.Output(model, readable.document(), confidence, null));
                    sources = readable.sources();
                    continue;
                }
                problem = ((Entry.Broken) entry).error();
            } catch (BadInputException e) {
                problem = where + ", in the output of " + model + ", " + e.getMessage() + ".";
            }
            outputs.add(new ModelQuestion.Output(model, new Document(name, name, Content.EMPTY, null), null, problem));
        }
        return new ModelQuestion(
                id,
                Objects.requireNonNullElse(Json.text(record, Rows.QUERY.toArray(String[]::new)), id),
                Json.text(record, "domain", "category"),
                Json.time(Json.first(record, "time", "timestamp", "created_at", "date")),
                outputs,
                sources);
    }

    private static @Nullable Double confidence(JsonNode given) {
        if (!Json.isPresent(given)) {
            return null;
        }
        Matcher number = CONFIDENCE.matcher(given.asText().strip());
        double value = number.matches()
                ? Double.parseDouble(number.group(1)) / (number.group(2).isEmpty() ? 1 : 100)
                : -1;
        if (value < 0 || value > 1) {
            throw new BadInputException("has the confidence " + given + "; give a number from 0 to 1");
        }
        return value;
    }

    private static String unused(String wanted, Predicate<String> free) {
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> copy == 1 ? wanted : wanted + " (" + copy + ")")
                .filter(free)
                .findFirst()
                .orElseThrow();
    }
}
