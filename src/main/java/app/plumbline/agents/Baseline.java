package app.plumbline.agents;

import app.plumbline.ingest.LogText;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Outcome;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An earlier JSON report, against which a run's documents are compared one at a time. */
public final class Baseline {
    public static final String REGRESSION = "regression";
    public static final String KNOWN_FAILURE = "known-failure";

    /** Reports round their rates. */
    private static final double ROUNDING = 1e-3;

    private final List<EarlierResult> all = new ArrayList<>();
    private final Map<String, Deque<EarlierResult>> byId = new HashMap<>();
    private final Map<String, Deque<EarlierResult>> byQuery = new HashMap<>();
    private final double tolerance;
    private int regressions;
    private int improvements;
    private int added;
    private String first = "";

    private Baseline(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The tolerance is how far a document's supported rate may fall. */
    public static Baseline read(Path report, double tolerance) {
        if (!(tolerance >= 0 && tolerance <= 1)) {
            throw new BadInputException("The tolerance must be from 0 to 1, such as 0.05, not " + tolerance + ".");
        }
        var baseline = new Baseline(tolerance);
        String schema = "";
        try (InputStream in = Files.newInputStream(report);
                JsonParser json = new ObjectMapper().createParser(in)) {
            boolean object = json.nextToken() == JsonToken.START_OBJECT;
            while (object && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("documents")) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        baseline.add(new EarlierResult(json.readValueAsTree()));
                    }
                } else {
                    schema = key.equals("schema") ? json.getText() : schema;
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            schema = "";
        } catch (IOException e) {
            throw LogText.unreadable(report, e);
        }
        if (!schema.equals("plumbline.report/1")) {
            throw new BadInputException(report + " is not a whole JSON report; write one with --format json.");
        }
        return baseline;
    }

    private void add(EarlierResult before) {
        all.add(before);
        byId.computeIfAbsent(before.id, id -> new ArrayDeque<>(1)).add(before);
        if (before.query != null) {
            byQuery.computeIfAbsent(before.query, query -> new ArrayDeque<>(1)).add(before);
        }
    }

    /** The result, marked as a regression or as a failure that the baseline had too. */
    public DocumentResult compare(DocumentResult result, @Nullable String query) {
        EarlierResult before = match(result.id(), query == null ? null : Digest.of(query));
        boolean passed = result.outcome().gate().passed();
        String worse = before == null ? (passed ? null : "It is new, and fails.") : worse(before, result);
        added += before == null ? 1 : 0;
        improvements += before != null && !before.passed && passed ? 1 : 0;
        if (worse == null) {
            return passed ? result : Gates.noted(result, KNOWN_FAILURE);
        }
        if (regressions++ == 0) {
            first = result.id() + ": " + worse;
        }
        // The gate itself stays as it is, so that this report can serve as the next baseline.
        return Gates.regressed(result, worse);
    }

    /** Providers give every reply a new id, and places in a file shift, so the question is the surer guide. */
    private @Nullable EarlierResult match(String id, @Nullable String query) {
        EarlierResult sameId = unmatched(byId.get(id));
        EarlierResult sameQuery = unmatched(byQuery.get(query));
        EarlierResult found =
                sameId != null && (sameQuery == null || Objects.equals(sameId.query, query)) ? sameId : sameQuery;
        boolean otherQuestion =
                found != null && id.contains("#") && query != null && found.query != null && !query.equals(found.query);
        if (found == null || otherQuestion) {
            return null;
        }
        found.matched = true;
        return found;
    }

    private static @Nullable EarlierResult unmatched(@Nullable Deque<EarlierResult> candidates) {
        while (candidates != null && !candidates.isEmpty() && candidates.element().matched) {
            candidates.remove();
        }
        return candidates == null ? null : candidates.peek();
    }

    private @Nullable String worse(EarlierResult before, DocumentResult result) {
        Outcome.PassGate gate = result.outcome().gate();
        long disputed =
                result.claims().stream().filter(AnswerStatus::isDisputed).count();
        if (before.passed && !gate.passed()) {
            return "It passed in the baseline, and now fails.";
        }
        if (disputed > before.disputed) {
            return "Contradicted claims rose from " + before.disputed + " to " + disputed + ".";
        }
        if (result.outcome().rules().stream()
                .anyMatch(rule -> EarlierResult.isExpectation(rule) && !before.rules.contains(rule))) {
            return "It misses an expectation that the baseline met.";
        }
        return gate.supportedRate() < before.rate - tolerance - ROUNDING
                ? "Supported claims fell from " + Math.round(100 * before.rate) + "% to "
                        + Math.round(100 * gate.supportedRate()) + "%."
                : null;
    }

    public boolean regressed() {
        return regressions > 0;
    }

    /** Known once every document has been compared. */
    public String summary() {
        List<String> gone = all.stream()
                .filter(before -> !before.matched)
                .map(before -> before.id)
                .toList();
        return "Against the baseline: " + regressions + " regressed, " + improvements + " fixed, " + added + " new, "
                + gone.size() + " missing" + (gone.isEmpty() ? "" : " (such as " + gone.get(0) + ")") + "."
                + (regressed() ? " The first regression is " + first : "");
    }
}
