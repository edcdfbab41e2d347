package app.plumbline.pipeline;

import app.plumbline.claims.ClaimExtractor;
import app.plumbline.evidence.Retriever;
import app.plumbline.judge.Judge;
import app.plumbline.judge.Judges;
import app.plumbline.judge.llm.Panel;
import app.plumbline.model.Citation;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Extraction;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.verdict.DocumentPolicy;
import app.plumbline.verdict.SelfContradictions;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pipeline with a given judge. */
public final class Pipeline implements Checker {
    /** One pool for every check in the process, so that several at once share the cores rather than fight for them. */
    private static final ExecutorService WORKERS = pool(0);
    /** Checks with second opinions spend their time waiting for servers, and must not hold up the others. */
    private static final ExecutorService WAITERS = pool(6);

    private final Judge judge;
    private final List<Retriever> plugIns;
    private final Clock clock;

    public Pipeline(Judge judge, List<Retriever> plugIns, Clock clock) {
        this.judge = judge;
        this.plugIns = List.copyOf(plugIns);
        this.clock = clock;
    }

    private static ExecutorService pool(int beyondCores) {
        // The window keeps a core for itself, so that it stays quick while a check runs.
        int cores =
                Math.max(1, Runtime.getRuntime().availableProcessors() - Integer.getInteger("plumbline.spareCores", 0));
        return Executors.newFixedThreadPool(cores + beyondCores, task -> {
            Thread thread = new Thread(task, "plumbline-check");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** With the built-in judge, which loads when it is first needed. */
    public static Pipeline standard() {
        return with(Judges.builtIn());
    }

    /** With this judge and any plug-in retrievers. */
    public static Pipeline with(Judge judge) {
        return new Pipeline(
                judge,
                ServiceLoader.load(Retriever.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList(),
                Clock.systemUTC());
    }

    @Override
    public String judgeVersion() {
        return judge.version();
    }

    @Override
    public Extraction extract(Document document, Profile profile) {
        Extraction found = ClaimExtractor.extract(CodeSentences.parted(document), profile);
        return judge instanceof Panel panel ? panel.split(found, WAITERS) : found;
    }

    @Override
    public Claim claimAt(Document document, Span span, @Nullable String wording, Profile profile) {
        return ClaimExtractor.at(document, span, wording, profile);
    }

    @Override
    public Library open(List<Source> sources, @Nullable Path index, Progress progress) {
        return library(new IndexedSources(sources, plugIns, index, progress));
    }

    private Library library(IndexedSources indexed) {
        return new Library() {
            @Override
            public Optional<Library> widenedTo(List<Source> sources) {
                return indexed.widenedTo(sources, plugIns).map(Pipeline.this::library);
            }

            @Override
            public DocumentResult check(
                    Document document,
                    Extraction claims,
                    Contract contract,
                    Profile profile,
                    ResultCache cache,
                    CheckListener listener) {
                Function<Judge, Function<Claim, ClaimResult>> with = one -> new DocumentCheck(
                        indexed, one, document, contract, profile, cache, LocalDate.now(clock))::check;
                List<ClaimResult> results = judge instanceof Panel panel
                        ? checkAll(claims.claims(), panel.checking(with, listener), WAITERS, listener)
                        : checkAll(claims.claims(), with.apply(judge), WORKERS, listener);
                List<Citation> missing = indexed.bind(document.content().citations()).stream()
                        .filter(cited -> !cited.available())
                        .map(ScrubTest.Cited::citation)
                        .toList();
                return new DocumentResult(
                        document.id(),
                        document.title(),
                        DocumentPolicy.decide(results, profile),
                        results,
                        claims.skipped(),
                        missing,
                        profile.name(),
                        judge.version(),
                        null);
            }

            @Override
            public void close() {
                // The index is in memory and holds no file open.
            }
        };
    }

    private static List<ClaimResult> checkAll(
            List<Claim> claims, Function<Claim, ClaimResult> check, ExecutorService threads, CheckListener listener) {
        SelfContradictions conflicts = new SelfContradictions(claims);
        CompletionService<Integer> done = new ExecutorCompletionService<>(threads);
        ClaimResult[] results = new ClaimResult[claims.size()];
        List<Future<Integer>> tasks = IntStream.range(0, claims.size())
                .mapToObj(index -> done.submit(() -> {
                    listener.stopIfCancelled();
                    results[index] = conflicts.applied(index, check.apply(claims.get(index)));
                    return index;
                }))
                .toList();
        try {
            for (int count = 1; count <= tasks.size(); count++) {
                int index = done.take().get();
                listener.stopIfCancelled();
                listener.checked(index, results[index]);
                listener.advanced(count, tasks.size());
            }
            return List.of(results);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            tasks.forEach(task -> task.cancel(false));
        }
    }
}
