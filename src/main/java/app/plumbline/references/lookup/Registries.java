package app.plumbline.references.lookup;

import app.plumbline.model.Progress;
import app.plumbline.references.Author;
import app.plumbline.references.Listing;
import app.plumbline.references.Reference;
import app.plumbline.references.Work;
import app.plumbline.remote.AddressRule;
import app.plumbline.remote.Call;
import app.plumbline.remote.RemoteException;
import app.plumbline.remote.ReplyCache;
import app.plumbline.remote.Request;
import app.plumbline.remote.Response;
import app.plumbline.remote.Service;
import app.plumbline.remote.ServicePolicy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The calls that each registry takes. */
public final class Registries {
    /** A record can gain a retraction, and an unknown DOI can be registered tomorrow. */
    private static final Duration RECORD_LIFETIME = Duration.ofDays(7);

    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final String PAPER_FIELDS =
            "fields=title,authors,year,venue,journal,externalIds,abstract,openAccessPdf,publicationTypes,url";

    /** Limits hold for the whole program, however many projects are open. */
    private static final Map<List<Object>, Service> SERVICES = new ConcurrentHashMap<>();

    /** A registry gave no answer that can be used. The message is a sentence for the user. */
    static final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;

        Unanswered(String message) {
            super(message);
        }
    }

    private final Access access;
    private final ReplyCache cache;
    private final UnaryOperator<ServicePolicy> policy;

    public Registries(Access access, ReplyCache cache) {
        this(access, cache, UnaryOperator.identity());
    }

    /** With other limits than the public services', as for a mirror of one's own. */
    public Registries(Access access, ReplyCache cache, UnaryOperator<ServicePolicy> policy) {
        this.access = access;
        this.cache = cache;
        this.policy = policy;
    }

    boolean has(Registry registry) {
        return access.addresses().containsKey(registry);
    }

    Optional<Listing> byDoi(Registry registry, String doi, Progress progress) throws Unanswered {
        String path = switch (registry) {
            case CROSSREF -> "/works/" + Escaping.inPath(doi);
            case OPENALEX -> "/works/doi:" + Escaping.inPath(doi);
            case SEMANTIC_SCHOLAR -> "/paper/DOI:" + Escaping.inPath(doi) + "?" + PAPER_FIELDS;
            case DATACITE -> "/dois/" + Escaping.inPath(doi);
            case ARXIV ->
                "/query?id_list=" + Escaping.encoded(doi.substring(doi.indexOf("arxiv.") + "arxiv.".length()));
            case DOI -> throw new IllegalArgumentException("doi.org holds no records");
        };
        Response response = ask(registry, path, false, progress);
        boolean malformed = registry == Registry.ARXIV && response.status() == 400;
        return response.status() == 404 || malformed
                ? Optional.empty()
                : listings(registry, response).stream().findFirst();
    }

    List<Listing> search(Registry registry, Reference reference, Progress progress) throws Unanswered {
        Work work = reference.parsed();
        String title = Escaping.query(work.title());
        String path = switch (registry) {
            case CROSSREF ->
                "/works?rows=5&query.bibliographic="
                        + Escaping.encoded(Escaping.query(String.join(
                                " ",
                                work.title(),
                                work.authors().stream()
                                        .limit(3)
                                        .map(Author::family)
                                        .collect(Collectors.joining(" ")),
                                Objects.toString(work.year(), ""),
                                work.container(),
                                work.volume(),
                                work.pages())));
            case OPENALEX ->
                "/works?per_page=10&filter=title.search:" + Escaping.encoded(title.toLowerCase(Locale.ROOT));
            case SEMANTIC_SCHOLAR -> "/paper/search/match?" + PAPER_FIELDS + "&query=" + Escaping.encoded(title);
            default -> throw new IllegalArgumentException(registry.title() + " is not searched");
        };
        Response response = ask(registry, path, true, progress);
        return response.status() == 404 && registry == Registry.SEMANTIC_SCHOLAR
                ? List.of()
                : listings(registry, response);
    }

    /** Whether any agency has registered the DOI. */
    boolean exists(String doi, Progress progress) throws Unanswered {
        Response response = ask(Registry.DOI, "/api/handles/" + Escaping.inPath(doi), false, progress);
        return Replies.exists(response.text())
                .or(() -> response.status() == 404 ? Optional.of(false) : Optional.empty())
                .orElseThrow(() -> unusable(Registry.DOI, response));
    }

    Optional<String> agency(String doi, Progress progress) throws Unanswered {
        return Replies.agency(ask(Registry.DOI, "/ra/" + Escaping.inPath(doi.replaceFirst("/.*", "")), false, progress)
                .text());
    }

    private static List<Listing> listings(Registry registry, Response response) throws Unanswered {
        return Replies.listings(registry, response.succeeded() ? response.text() : "")
                .orElseThrow(() -> unusable(registry, response));
    }

    private static Unanswered unusable(Registry registry, Response response) {
        boolean refused = response.status() == 401 || response.status() == 403;
        return new Unanswered(registry.title()
                + (response.succeeded()
                        ? " sent a reply that could not be read."
                        : refused
                                ? " refused the request (HTTP " + response.status()
                                        + "); it may be limiting requests, or the key may be wrong."
                                : " answered with HTTP " + response.status() + "."));
    }

    private Response ask(Registry registry, String path, boolean search, Progress progress) throws Unanswered {
        URI base = Objects.requireNonNull(access.addresses().get(registry));
        boolean polite =
                !access.contact().isEmpty() && (registry == Registry.CROSSREF || registry == Registry.DATACITE);
        ServicePolicy limits = policy.apply(registry.policy(search, polite));
        Service service = SERVICES.computeIfAbsent(
                List.of(registry, base, limits), unused -> new Service(registry.title(), limits));
        URI uri = URI.create(base.toString().replaceFirst("/+$", "") + path);
        Call call = Call.of(Request.get(uri, AddressRule.publicAnd(List.of()).allowing(base))
                        .within(TIMEOUT))
                .withKeyParameter("mailto", polite ? access.contact() : null)
                .cached(new SiftingCache(cache), RECORD_LIFETIME);
        String key = access.keys().get(registry);
        try {
            return service.call(
                    switch (registry) {
                        case CROSSREF -> call.withBearer("Crossref-Plus-API-Token", key);
                        case OPENALEX -> call.withKeyParameter("api_key", key);
                        case SEMANTIC_SCHOLAR -> call.withKeyHeader("x-api-key", key);
                        default -> call;
                    },
                    progress);
        } catch (RemoteException e) {
            String message = String.valueOf(e.getMessage());
            throw new Unanswered(message.startsWith(registry.title()) ? message : registry.title() + ": " + message);
        }
    }
}
