package app.plumbline.ingest;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Content;
import app.plumbline.model.Digest;
import app.plumbline.model.Document;
import app.plumbline.model.Progress;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plumbline's own log: JSON records, each with an answer and its sources. */
final class NativeRecords implements LogFormat {
    private static final Pattern OPENING = Pattern.compile("(?:\\[\\s*+)?\\{\\s*+\"");

    @Override
    public boolean recognises(String fileName, String opening) {
        boolean named = Names.extension(fileName).matches("json|jsonl|ndjson");
        return OPENING.matcher(opening).lookingAt()
                ? named || opening.contains("\"answer\"") || opening.contains("\"sources\"")
                : named && (opening.startsWith("{") || opening.startsWith("[") || opening.contains("\n{\""));
    }

    @Override
    public Stream<Entry> entries(Path file, Progress progress) {
        return JsonRecords.of(file, progress).map(item -> entry(item, Names.of(file)));
    }

    private static Entry entry(JsonRecords.Item item, String file) {
        JsonNode record = item.json();
        String id = Objects.requireNonNullElse(text(record, "id"), file + "#" + item.number());
        if (item.error() != null) {
            return new Entry.Broken(id, item.error());
        }
        String where = "The record at line " + item.line() + " of " + file;
        JsonNode answer = record.path("answer");
        if (!answer.isTextual()) {
            return new Entry.Broken(
                    id, where + (record.isObject() ? " has no \"answer\" text." : " is not a JSON object."));
        }
        try {
            List<Source> sources = sources(record.path("sources"));
            Set<String> ids = sources.stream().map(Source::id).collect(Collectors.toSet());
            Content content = MarkdownReader.parse(answer.asText(), ids);
            return new Entry.Readable(new Document(id, id, content, text(record, "query")), sources);
        } catch (BadInputException | Limits.Exceeded e) {
            return new Entry.Broken(id, where + " " + e.getMessage() + ".");
        }
    }

    private static List<Source> sources(JsonNode given) {
        if (given.isMissingNode() || given.isNull()) {
            return List.of();
        }
        if (!given.isArray()) {
            throw new BadInputException("has \"sources\" that are not a list");
        }
        Set<String> named = new HashSet<>();
        given.forEach(source -> named.add(text(source, "id")));
        Set<String> used = new HashSet<>();
        List<Source> sources = new ArrayList<>();
        for (JsonNode source : given) {
            String own = text(source, "id");
            String wanted = own == null ? "S" + (sources.size() + 1) : own;
            String id = wanted;
            for (int copy = 2; (own == null && named.contains(id)) || !used.add(id); copy++) {
                id = wanted + " (" + copy + ")";
            }
            sources.add(source(id, source));
        }
        return sources;
    }

    private static Source source(String id, JsonNode source) {
        JsonNode body = source.isObject() ? source.path("text") : source;
        String text = body.isContainerNode() ? body.toString() : body.asText("");
        Provenance provenance = new Provenance(
                Objects.requireNonNullElse(text(source, "title"), id),
                text(source, "url"),
                text(source, "publisher"),
                text(source, "author"),
                published(id, source),
                null,
                tier(id, source));
        boolean empty = Texts.isBlank(text);
        Content content = empty ? Content.EMPTY : Ingest.sourceContent(text);
        return new Source(
                id,
                Digest.of(text),
                provenance,
                content,
                List.of(),
                empty ? "The record gives no text for this source." : null);
    }

    private static @Nullable LocalDate published(String id, JsonNode source) {
        String given = text(source, source.hasNonNull("published") ? "published" : "date");
        LocalDate date = Datelines.parse(given);
        if (date == null && given != null && given.matches("\\d{1,2}[-/]\\d{1,2}[-/]\\d{2,4}")) {
            throw new BadInputException(
                    "dates source " + id + " \"" + given + "\", which can be read two ways; write it as YYYY-MM-DD");
        }
        return date;
    }

    private static Tier tier(String id, JsonNode source) {
        String given = Objects.requireNonNullElse(text(source, "tier"), Tier.SECONDARY.name());
        return Arrays.stream(Tier.values())
                .filter(tier -> tier.name().equalsIgnoreCase(given)
                        || given.equals("" + (List.of(Tier.values()).indexOf(tier) + 1)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "gives source " + id + " the tier \"" + given + "\"; use PRIMARY, SECONDARY or TERTIARY"));
    }

    private static @Nullable String text(JsonNode object, String key) {
        String text = object.path(key).asText("").strip();
        return text.isEmpty() ? null : text;
    }
}
