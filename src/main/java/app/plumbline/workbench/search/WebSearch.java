package app.plumbline.workbench.search;

import app.plumbline.code.Codebase;
import app.plumbline.ingest.Fetched;
import app.plumbline.ingest.WebSources;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.Decision;
import app.plumbline.model.Progress;
import app.plumbline.model.Provenance;
import app.plumbline.model.Reason;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import app.plumbline.model.Verdict;
import app.plumbline.remote.RemoteException;
import app.plumbline.remote.SearchEngine;
import app.plumbline.review.Draft;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.workbench.Job;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.search.Asking.Reply;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Searches with some services, merges what they find, and fetches the best pages. Safe to share between threads. */
public final class WebSearch {
    private static final int SUPPORT_PAGES = 3;
    private static final int COUNTER_PAGES = 2;
    /** The usual constant of reciprocal rank fusion. */
    private static final double FUSION = 60;

    private final Map<Engine, SearchEngine> engines;
    private final WebSources web;
    private final WebSources wiki;
    /** A long log's records find the same pages again and again. */
    private final Cache<String, Fetched> fetched = Caffeine.newBuilder()
            .maximumWeight(50L << 20)
            .<String, Fetched>weigher((url, page) -> page.bytes().length + 1000)
            .build();

    /** The second fetcher may also reach the wiki's own host, and is used for the wiki's articles alone. */
    WebSearch(Map<Engine, SearchEngine> engines, WebSources web, WebSources wiki) {
        this.engines = engines;
        this.web = web;
        this.wiki = wiki;
    }

    /** Whether more sources could settle it. Claims about code, and names in them, are never sent. */
    public static boolean isWorthSearching(ClaimResult result) {
        Decision decision = result.decision();
        return decision.verdict() == Verdict.INSUFFICIENT
                && !decision.rules().contains(Codebase.RULE)
                && decision.reasons().stream()
                        .noneMatch(reason -> reason.isFailure() || reason == Reason.CLAIM_UNSUPPORTED_LANGUAGE);
    }

    /** A draft's claims that the sources do not settle and that no reviewer has decided. */
    public static List<Claim> unsettled(Draft draft) {
        return draft.claims().stream()
                .filter(claim -> claim.ruling().isEmpty())
                .flatMap(claim -> Stream.ofNullable(claim.result()))
                .filter(WebSearch::isWorthSearching)
                .map(ClaimResult::claim)
                .toList();
    }

    /** Adds the pages found to the project's sources, which starts a new check. */
    public Job<Findings> into(Session session, long draft, List<Claim> claims) {
        return session.jobs().submit("Searching the web", progress -> {
            List<Claim> all = session.drafts().get(draft).claims().stream()
                    .map(ReviewedClaim::claim)
                    .toList();
            Findings found = find(
                    claims, all, session.sources().of(draft), session.policy().contract(), progress);
            progress.stopIfCancelled();
            session.links().keep(found.pages());
            return found;
        });
    }

    /** Searches for some of a document's claims. The pages leave out any source already at hand. */
    public Findings find(
            List<Claim> claims, List<Claim> document, List<Source> atHand, Contract contract, Progress progress) {
        List<Reply> replies = new Asking(engines, progress).about(claims);
        Set<String> problems = new LinkedHashSet<>();
        Map<String, Reason> failed = new HashMap<>();
        Map<String, List<String>> asked = new HashMap<>();
        for (Reply reply : replies) {
            RemoteException failure = reply.failure();
            String title = reply.engine().title();
            if (failure == null) {
                asked.computeIfAbsent(reply.claim().statement(), key -> new ArrayList<>())
                        .add(title + (reply.counter() ? ", counter-search for “" : ", for “") + reply.query() + "”: "
                                + reply.urls().size() + " pages");
            } else {
                String message = String.valueOf(failure.getMessage());
                problems.add(message.startsWith(title) ? message : title + " failed: " + message);
                failed.put(reply.claim().statement(), reasonFor(failure));
            }
        }
        failed.keySet().removeAll(asked.keySet());
        Set<String> articles = replies.stream()
                .filter(reply -> reply.engine() == Engine.WIKIPEDIA)
                .flatMap(reply -> reply.urls().stream())
                .collect(Collectors.toSet());
        List<Fetched> pages = WebSources.all(
                best(replies, atHand, contract),
                (url, each) -> fetched.get(
                        url,
                        key -> articles.contains(url)
                                ? tertiary(wiki.cited(url, each))
                                : Findings.at(url).isUnder(List.of("wikipedia.org"))
                                        ? tertiary(web.cited(url, each))
                                        : web.cited(url, each)),
                progress);
        return new Findings(usable(pages, document, atHand, problems), List.copyOf(problems), failed, asked);
    }

    private static Reason reasonFor(RemoteException failure) {
        return switch (failure.kind()) {
            case THROTTLED -> Reason.SYS_RATE_LIMITED;
            case TIMED_OUT -> Reason.SYS_TIMEOUT;
            default -> Reason.SYS_RETRIEVAL_FAILED;
        };
    }

    /** For each claim and kind of query, the pages that rank highest over all services. */
    private static List<String> best(List<Reply> replies, List<Source> atHand, Contract contract) {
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

    private static List<Fetched> usable(
            List<Fetched> pages, List<Claim> document, List<Source> atHand, Set<String> problems) {
        Set<String> hashes = atHand.stream().map(Source::hash).collect(Collectors.toCollection(HashSet::new));
        List<Fetched> usable = new ArrayList<>();
        for (Fetched page : pages) {
            if (page.status() != Fetched.Status.READ) {
                problems.add(page.url() + " could not be used. " + page.source().unavailable());
            } else if (isCopy(page.source(), document)) {
                problems.add(page.url()
                        + " was left out: it repeats the draft word for word, and a draft cannot vouch for itself.");
            } else if (hashes.add(page.source().hash())) {
                usable.add(page);
            }
        }
        return usable;
    }

    private static boolean isCopy(Source page, List<Claim> document) {
        String text = letters(page.content().text());
        long repeated = document.stream()
                .map(claim -> letters(claim.text()))
                .filter(claim -> claim.length() >= 20 && text.contains(claim))
                .count();
        return repeated >= 3 && repeated * 2 > document.size();
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Fetched tertiary(Fetched page) {
        Source was = page.source();
        Provenance from = was.provenance();
        var provenance = new Provenance(
                from.title(),
                from.url(),
                from.publisher(),
                from.author(),
                from.published(),
                from.retrieved(),
                Tier.TERTIARY);
        return new Fetched(
                page.url(),
                page.status(),
                new Source(was.id(), was.hash(), provenance, was.content(), was.aliases(), was.unavailable()),
                page.bytes(),
                page.privateHost(),
                page.warnings());
    }
}
