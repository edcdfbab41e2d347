package app.plumbline.ingest.logs;

import app.plumbline.ingest.JsonRecords;
import app.plumbline.model.AgentRun;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Expectations;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes runs of a file's values. Most are a run each; messages and spans are gathered first. */
final class Runs implements Iterator<AgentRun> {
    /** Traces are interleaved and nothing marks their end, so one is closed when this many values have passed without it. */
    private static final int TRACE_REACH = 2_000;

    private static final class Open {
        private final Trace trace = new Trace();
        private final int line;
        private int lastSeen;

        Open(int line) {
            this.line = line;
        }
    }

    private final String file;
    private final Iterator<JsonRecords.Item> items;
    private final FieldMapping mapping;
    private final Deque<AgentRun> ready = new ArrayDeque<>();
    private final Map<String, Open> traces = new LinkedHashMap<>();
    private final ArrayNode messages = Json.object().arrayNode();
    private JsonRecords.@Nullable Item firstMessage;
    private int position;
    private int count;

    Runs(String file, Iterator<JsonRecords.Item> items, FieldMapping mapping) {
        this.file = file;
        this.items = items;
        this.mapping = mapping;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && items.hasNext()) {
            JsonRecords.Item item = items.next();
            position++;
            accept(item, item.json());
            closeTraces(position - TRACE_REACH);
        }
        if (ready.isEmpty()) {
            closeConversation();
            closeTraces(position);
        }
        return !ready.isEmpty();
    }

    @Override
    public AgentRun next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void accept(JsonRecords.Item item, JsonNode value) {
        boolean mapped = mapping.paths().containsKey("answer");
        boolean message = !mapped && Messages.isMessage(value) && !Calls.isReply(value) && !value.has("answer");
        if (!message || (firstMessage != null && firstMessage.array() != item.array())) {
            closeConversation();
        }
        String trace = mapped ? null : TraceSpan.traceOf(value);
        List<JsonNode> within = value.isArray()
                ? Json.list(value)
                : OpenTelemetry.isEnvelope(value)
                        ? OpenTelemetry.spansIn(value)
                        : mapped ? List.of() : Records.within(value);
        if (item.error() != null) {
            ready.add(AgentRun.broken(file + "#" + ++count, item.line(), item.error()));
        } else if (message) {
            firstMessage = firstMessage == null ? item : firstMessage;
            messages.add(value);
        } else if (trace != null) {
            span(trace, value, item.line());
        } else if (!within.isEmpty() || OpenTelemetry.isEnvelope(value)) {
            within.forEach(each -> accept(item, each));
            closeConversation();
        } else {
            record(value, item.line());
        }
    }

    private void span(String trace, JsonNode span, int line) {
        Open open = traces.computeIfAbsent(trace, id -> new Open(line));
        open.lastSeen = position;
        open.trace.add(TraceSpan.of(trace, span));
        span.path("child_runs").forEach(child -> span(trace, child, line));
    }

    private void record(JsonNode given, int line) {
        String id = Objects.requireNonNullElse(Records.id(given), file + "#" + (count + 1));
        guarded(id, line, () -> {
            JsonNode record = mapping.apply(given);
            return Records.read(Objects.requireNonNullElse(Records.id(record), id), line, record);
        });
    }

    private void closeConversation() {
        if (firstMessage != null) {
            record(Json.object().set("messages", messages), firstMessage.line());
            messages.removeAll();
            firstMessage = null;
        }
    }

    private void closeTraces(int seenBy) {
        for (Iterator<Map.Entry<String, Open>> each = traces.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<String, Open> entry = each.next();
            Open open = entry.getValue();
            if (open.lastSeen > seenBy) {
                return;
            }
            if (open.trace.involvesModel()) {
                guarded(
                        entry.getKey(),
                        open.line,
                        () -> new AgentRun(
                                entry.getKey(),
                                open.line,
                                null,
                                open.trace.steps(new Transcript()),
                                Expectations.NONE,
                                null));
            }
            each.remove();
        }
    }

    private void guarded(String id, int line, Supplier<AgentRun> reading) {
        count++;
        try {
            ready.add(reading.get());
        } catch (RuntimeException | StackOverflowError e) {
            // One odd record must not cost the rest of a log.
            String cause = e instanceof BadInputException ? e.getMessage() : "could not be read (" + e + ")";
            ready.add(AgentRun.broken(id, line, "The record at line " + line + " of " + file + " " + cause + "."));
        }
    }
}
