package app.plumbline.workbench.search;

import app.plumbline.ingest.Fetched;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Decision;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Provenance;
import app.plumbline.model.Reason;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import app.plumbline.model.TraceEntry;
import app.plumbline.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a search brought back.
 *
 * @param pages those that were read, and are new
 * @param problems a sentence for each service that failed and each page that was left out
 * @param failed why no service answered, by the statement of each claim for which none did
 * @param asked the queries that were answered, by statement
 */
public record Findings(
        List<Fetched> pages, List<String> problems, Map<String, Reason> failed, Map<String, List<String>> asked) {
    public static final Findings NONE = new Findings(List.of(), List.of(), Map.of(), Map.of());

    public List<Source> sources() {
        return pages.stream().map(Fetched::source).toList();
    }

    static Provenance at(String url) {
        return new Provenance(url, url, null, null, null, null, Tier.SECONDARY);
    }

    /** The result with the queries in its traces. A claim whose search failed is "could not check", not "not found". */
    public DocumentResult noted(DocumentResult result) {
        return result.with(
                result.outcome(), result.claims().stream().map(this::noted).toList());
    }

    private ClaimResult noted(ClaimResult result) {
        String statement = result.claim().statement();
        Decision decision = result.decision();
        Reason failure = failed.get(statement);
        if (failure != null && result.verdict() == Verdict.INSUFFICIENT) {
            decision = decision.noted("web-search-failed", decision.explanation() + " The web could not be searched.")
                    .withReasons(Stream.concat(Stream.of(failure), decision.reasons().stream())
                            .toList());
        }
        List<TraceEntry> trace = Stream.concat(
                        asked.getOrDefault(statement, List.of()).stream()
                                .map(query -> new TraceEntry(TraceEntry.Step.RETRIEVE, query)),
                        result.trace().stream())
                .toList();
        return result.with(decision, trace);
    }
}
