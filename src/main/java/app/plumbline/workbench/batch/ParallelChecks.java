package app.plumbline.workbench.batch;

import app.plumbline.agents.Auditor;
import app.plumbline.ingest.Entry;
import app.plumbline.ingest.Fetched;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Content;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Profile;
import app.plumbline.model.Source;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.ResultCache;
import app.plumbline.report.CheckedDocument;
import app.plumbline.report.CheckedDocument.Original;
import app.plumbline.report.CheckedDocument.SourceRecord;
import app.plumbline.workbench.search.Findings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks several documents at a time, since a short answer has too few claims to keep every core busy. */
final class ParallelChecks {
    private static final Logger LOG = Logger.getLogger(ParallelChecks.class.getName());
    private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors());
    /** Enough that one slow record does not idle the others, and few enough that a long log never fills memory. */
    private static final int AHEAD = THREADS * 8;

    private final Auditor auditor;
    private final List<Source> shared;
    private final LinkedSources links;
    private final Profile profile;
    private final BatchListener listener;

    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    private final Deque<Pending> pending = new ArrayDeque<>();

    private volatile boolean stopped;
    private int done;

    private record Pending(CompletableFuture<CheckedDocument> result, double share) {}

    ParallelChecks(Checker checker, List<Source> shared, LinkedSources links, Profile profile, BatchListener listener) {
        this.links = links;

        this.shared = shared;
        this.profile = profile;
        this.listener = listener;
        auditor = new Auditor(
                checker, shared, Contract.NONE, profile, ResultCache.inMemory(), progress("Indexing sources"));
    }

    /** Closing the stream stops the work. */
    Stream<CheckedDocument> inOrder(Inputs inputs) {
        return Stream.generate(() -> next(inputs))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(this::stop);
    }

    private Optional<CheckedDocument> next(Inputs inputs) {
        while (pending.size() < AHEAD && inputs.hasNext()) {
            Inputs.Item item = inputs.next();
            pending.add(new Pending(
                    CompletableFuture.supplyAsync(
                            () -> check(item, inputs.isOneDraft()).from(item.origin()), pool),
                    item.share()));
        }
        Pending first = pending.poll();
        if (first == null) {
            return Optional.empty();
        }
        CheckedDocument document = first.result().join();
        if (!inputs.isOneDraft()) {
            listener.progress("Checked " + ++done, first.share());
        }
        return Optional.of(document);
    }

    private CheckedDocument check(Inputs.Item item, boolean alone) {
        if (item.entry() instanceof Entry.Broken broken) {
            return failed(broken.id(), broken.error());
        }
        var entry = (Entry.Readable) item.entry();
        try {
            CheckedDocument checked = check(entry, alone);
            Path file = item.draft();
            return file != null && item.word()
                    ? checked.withOriginal(new Original(checked.content(), () -> Inputs.bytes(file)))
                    : checked;
        } catch (RuntimeException | StackOverflowError e) {
            // One record must not cost the rest of a log its results.
            LOG.log(Level.WARNING, "Could not check " + entry.document().id(), e);
            return failed(
                    entry.document().id(),
                    e instanceof BadInputException
                            ? String.valueOf(e.getMessage())
                            : entry.document().id() + " could not be checked: " + e + ".");
        }
    }

    private CheckedDocument check(Entry.Readable entry, boolean alone) {
        Document document = entry.document();
        List<Source> sources = Auditor.together(entry.sources(), shared);
        links.cited(document.content(), sources).stream()
                .map(Fetched::source)
                .filter(page -> sources.stream().noneMatch(other -> other.id().equals(page.id())))
                .forEach(sources::add);
        if (sources.isEmpty() && alone && !links.searches().areOn()) {
            listener.warn("No sources were given, so nothing can be supported. Add some with --source.");
        }
        DocumentResult result = auditor.check(entry, sources, progress(alone ? "Checking claims" : null));
        Findings found = links.searches().after(result, sources, progress(alone ? "Searching the web" : null));
        if (sources.addAll(found.sources())) {
            result = auditor.check(entry, sources, progress(alone ? "Checking claims" : null));
        }
        result = found.noted(result);
        return CheckedDocument.of(
                result,
                document.content(),
                sources.stream().map(SourceRecord::of).toList());
    }

    private CheckListener progress(@Nullable String activity) {
        return new CheckListener() {
            @Override
            public void advanced(long count, long total) {
                if (activity != null) {
                    listener.progress(activity, (double) count / total);
                }
            }

            @Override
            public boolean cancelled() {
                return stopped;
            }
        };
    }

    private CheckedDocument failed(String id, String error) {
        return CheckedDocument.of(DocumentResult.unreadable(id, error, profile), Content.EMPTY, List.of());
    }

    private void stop() {
        stopped = true;
        pool.shutdownNow();
        try {
            if (pool.awaitTermination(10, TimeUnit.SECONDS)) {
                auditor.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
