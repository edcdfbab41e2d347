package app.plumbline.workbench.search;

import app.plumbline.ingest.WebSources;
import app.plumbline.model.Claim;
import app.plumbline.model.Contract;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.workbench.search.Asking.Reply;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the pages to fetch from what the services found. */
final class Ranking {
    private static final int SUPPORT_PAGES = 3;
    private static final int COUNTER_PAGES = 2;
    /** The usual constant of reciprocal rank fusion. */
    private static final double FUSION = 60;

    private Ranking() {}

    /** For each claim and kind of query, the pages that rank highest over all services. */
    static List<String> best(List<Reply> replies, List<Source> atHand, Contract contract) {
        Map<String, String> urls = new HashMap<>();
        Map<Map.Entry<Claim, Boolean>, Map<String, Double>> scores = new LinkedHashMap<>();
        for (Reply reply : replies) {
            Map<String, Double> own =
                    scores.computeIfAbsent(Map.entry(reply.claim(), reply.counter()), key -> new LinkedHashMap<>());
            for (int rank = 0; rank < reply.urls().size(); rank++) {
                String url = reply.urls().get(rank);
                Provenance from = Findings.at(url);
                if (!from.isUnder(contract.blockedDomains())
                        && (contract.allowedDomains().isEmpty() || from.isUnder(contract.allowedDomains()))) {
                    urls.putIfAbsent(WebSources.id(url), url);
                    own.merge(WebSources.id(url), 1 / (FUSION + rank), Double::sum);
                }
            }
        }
        Set<String> known = atHand.stream()
                .flatMap(source -> Stream.concat(
                        Stream.of(source.id()),
                        source.unavailable() != null
                                ? Stream.empty()
                                : Stream.concat(
                                                source.aliases().stream(),
                                                Stream.ofNullable(
                                                        source.provenance().url()))
                                        .map(WebSources::id)))
                .collect(Collectors.toSet());
        return scores.entrySet().stream()
                .flatMap(query -> query.getValue().entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(query.getKey().getValue() ? COUNTER_PAGES : SUPPORT_PAGES))
                .map(Map.Entry::getKey)
                .distinct()
                .filter(id -> !known.contains(id))
                .map(id -> Objects.requireNonNull(urls.get(id)))
                .toList();
    }
}
