package app.plumbline.ingest;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import app.plumbline.model.Digest;
import app.plumbline.model.Progress;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import app.plumbline.remote.AddressRule;
import app.plumbline.remote.Addresses;
import app.plumbline.remote.Http;
import app.plumbline.remote.RemoteException;
import app.plumbline.remote.Request;
import app.plumbline.remote.Response;
import app.plumbline.remote.Wayback;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fetches pages and files from the web as dated snapshots. Safe to share between threads. */
public final class WebSources {
    private static final String ACCEPT = "text/html,application/pdf;q=0.9,*/*;q=0.8";
    private static final int AT_ONCE = 4;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([\\w-]+)");
    private static final Set<Integer> BARRING = Set.of(401, 402, 403, 407, 429, 451);
    private static final Map<String, String> EXTENSIONS = Map.of(
            "text/html",
            "html",
            "application/xhtml+xml",
            "html",
            "text/csv",
            "csv",
            "text/tab-separated-values",
            "tsv",
            "text/markdown",
            "md");

    private final AddressRule rule;
    private final Wayback archive;
    private final Clock clock;
    private final Function<URI, Runnable> announce;

    /**
     * Links may lead to the public internet and to the allowed hosts.
     *
     * @param announce is told of an address before it is asked for, and gives what to run once that is over
     */
    public WebSources(Collection<String> allowedHosts, Wayback archive, Clock clock, Function<URI, Runnable> announce) {
        this.announce = announce;
        this.rule = AddressRule.publicAnd(allowedHosts);
        this.archive = archive;
        this.clock = clock;
    }

    private static boolean isAddress(String text) {
        return text.matches("(?is)https?://.+");
    }

    /** The web addresses that a text cites and that none of these sources stands for, each once. */
    public static List<String> unmet(Content content, List<Source> sources) {
        CitationBinder binder = new CitationBinder(sources);
        Map<String, String> links = new LinkedHashMap<>();
        for (Citation citation : content.citations()) {
            String url = citation.url();
            if (url != null
                    && isAddress(url)
                    && binder.bind(citation)
                            .filter(source -> source.unavailable() == null)
                            .isEmpty()) {
                links.putIfAbsent(Links.normalise(url), url);
            }
        }
        return List.copyOf(links.values());
    }

    /** Refuses what could not be requested at all. */
    public static void requireAddress(String url) {
        try {
            Addresses.parse(Links.absolute(url.strip()));
        } catch (RemoteException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Fetches a few at a time, and gives the results in the order asked. Progress counts links. */
    public static List<Fetched> all(List<String> urls, BiFunction<String, Progress, Fetched> way, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE);
        try {
            List<Future<Fetched>> pending = urls.stream()
                    .map(url -> pool.submit(() -> way.apply(url, Ingest.cancellationOf(progress))))
                    .toList();
            List<Fetched> fetched = new ArrayList<>();
            for (Future<Fetched> page : pending) {
                fetched.add(page.get());
                progress.advanced(fetched.size(), urls.size());
            }
            return fetched;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** An address that the user typed, which is their consent to its host. */
    public Fetched typed(String url, Progress progress) {
        String address = Links.absolute(url.strip());
        Fetched page;
        try {
            URI uri = Addresses.parse(address);
            page = fetch(address, uri, rule.allowing(uri), null, progress);
        } catch (RemoteException e) {
            page = failed(address, e);
        }
        return page.named(address);
    }

    /** A link that a document cites. */
    public Fetched cited(String url, Progress progress) {
        try {
            return fetch(url, Addresses.parse(url), rule, null, progress);
        } catch (RemoteException e) {
            return failed(url, e);
        }
    }

    /** The archive's latest copy of a page, dated when it was captured. */
    public Fetched archived(String url, Progress progress) {
        Runnable over = announce.apply(archive.base());
        try {
            Optional<Wayback.Copy> copy = archive.latest(url, rule, progress);
            return copy.isEmpty()
                    ? unavailable(url, Fetched.Status.DEAD, "The link is dead, and the archive has no copy.", null)
                    : fetch(
                            url,
                            copy.get().address(),
                            rule.allowing(archive.base()),
                            copy.get().captured(),
                            progress);
        } catch (RemoteException e) {
            return failed(url, e);
        } finally {
            over.run();
        }
    }

    private Fetched fetch(String url, URI uri, AddressRule allowed, @Nullable LocalDate captured, Progress progress)
            throws RemoteException {
        Runnable over = announce.apply(uri);
        Response response;
        try {
            response = Http.shared().send(Request.get(uri, allowed).withHeader("Accept", ACCEPT), progress);
        } finally {
            over.run();
        }
        if (!response.succeeded()) {
            boolean barred = BARRING.contains(response.status());
            String why = barred
                    ? "The site refused access"
                    : response.status() == 404 || response.status() == 410
                            ? "The page is gone"
                            : "The site answered with an error";
            return unavailable(
                    url,
                    barred ? Fetched.Status.BARRED : Fetched.Status.DEAD,
                    why + " (HTTP " + response.status() + ").",
                    null);
        }
        if (captured == null
                && isFrontPage(response.uri())
                && !isFrontPage(uri)
                && site(uri).equals(site(response.uri()))) {
            return unavailable(
                    url, Fetched.Status.DEAD, "The page is gone: the link now leads to the site's front page.", null);
        }
        String type = response.header("Content-Type").orElse("");
        Matcher charset = CHARSET.matcher(type);
        Input input = new Input(
                name(response.uri(), type), response.body(), charset.find() ? Decoding.named(charset.group(1)) : null);
        // The address is the one that was asked for, never one that the page claims for itself.
        input.offerUrl(captured == null ? response.uri().toString() : url);
        try {
            Reading reading = Ingest.read(input, progress);
            Optional<Barriers.Barrier> barrier = Barriers.in(reading, input);
            return barrier.isPresent()
                    ? unavailable(url, barrier.get().status(), barrier.get().why(), null)
                    : read(url, reading, response.body(), captured);
        } catch (BadInputException e) {
            return unavailable(url, Fetched.Status.UNREADABLE, String.valueOf(e.getMessage()), null);
        }
    }

    private Fetched read(String url, Reading reading, byte[] bytes, @Nullable LocalDate captured) {
        Provenance found = reading.provenance();
        String title = captured == null ? found.title() : found.title() + " (archived " + captured + ")";
        Instant retrieved = captured == null
                ? clock.instant()
                : captured.atStartOfDay(ZoneOffset.UTC).toInstant();
        Provenance provenance = new Provenance(
                title, found.url(), found.publisher(), found.author(), found.published(), retrieved, found.tier());
        Source source = new Source(id(url), reading.hash(), provenance, reading.content(), List.of(url), null);
        return new Fetched(url, Fetched.Status.READ, source, bytes, null, reading.warnings());
    }

    private Fetched failed(String url, RemoteException e) {
        Fetched.Status status = switch (e.kind()) {
            case PRIVATE -> Fetched.Status.PRIVATE;
            case UNREACHABLE, TIMED_OUT, DROPPED, THROTTLED, UNAVAILABLE -> Fetched.Status.DEAD;
            case INVALID, TOO_LARGE -> Fetched.Status.UNREADABLE;
        };
        return unavailable(
                url, status, String.valueOf(e.getMessage()), status == Fetched.Status.PRIVATE ? e.host() : null);
    }

    private Fetched unavailable(String url, Fetched.Status status, String why, @Nullable String privateHost) {
        Provenance provenance = new Provenance(id(url), url, null, null, null, clock.instant(), Tier.SECONDARY);
        return new Fetched(
                url,
                status,
                new Source(id(url), Digest.of(""), provenance, Content.EMPTY, List.of(url), why),
                new byte[0],
                privateHost,
                List.of());
    }

    /** Whether a source is there only because a document linked to it, and so has no place in the user's numbering. */
    public static boolean wasLinked(Source source) {
        return source.aliases().stream()
                .anyMatch(alias -> isAddress(alias) && source.id().equals(id(alias)));
    }

    /** The same for two addresses of one page. */
    public static String id(String url) {
        return Links.normalise(url);
    }

    private static boolean isFrontPage(URI uri) {
        return uri.getRawQuery() == null
                && uri.getPath().matches("(?i)/?(?:[a-z]{2}(?:-[a-z]{2})?/?)?(?:index\\.\\w+|home/?)?");
    }

    private static String site(URI uri) {
        return uri.getHost().replaceFirst("^www\\.", "");
    }

    /** A file name that tells the readers what the server said it sent. */
    private static String name(URI uri, String contentType) {
        String last = Names.last(uri.getPath().replaceFirst("/$", ""));
        String name = last.isEmpty() ? uri.getHost() : last;
        String extension =
                EXTENSIONS.get(contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT));
        return extension == null || Names.extension(name).equals(extension) ? name : name + "." + extension;
    }
}
