package app.plumbline.workbench.agents;

import app.plumbline.agents.AnswerGate;
import app.plumbline.agents.AnswerStatus;
import app.plumbline.agents.Auditor;
import app.plumbline.agents.LogSummary;
import app.plumbline.model.BadInputException;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.project.LogTable;
import app.plumbline.workbench.Event;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/** One pass over the answers of a log that have no result yet. Results are saved in order, so one number says where to resume. */
final class LogAudit {
    private static final int PAGE = 128;
    private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors());
    private static final long SAVE_NANOS = Duration.ofMillis(500).toNanos();

    private final LogHost host;
    private final Auditor auditor;
    private final Progress progress;
    private final CheckListener listener;
    private final List<LogTable.Audited> unsaved = new ArrayList<>();
    private LogSummary log;
    private long savedAt = System.nanoTime();
    private volatile boolean ended;

    LogAudit(LogHost host, LogSummary log, Auditor auditor, BooleanSupplier current, Progress progress) {
        this.host = host;
        this.log = log;
        this.auditor = auditor;
        this.progress = progress;
        listener = new CheckListener() {
            @Override
            public void advanced(long done, long total) {}

            @Override
            public boolean cancelled() {
                return ended || progress.cancelled() || !current.getAsBoolean();
            }
        };
    }

    void run() {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, task -> {
            var thread = new Thread(task, "plumbline-audit");
            thread.setDaemon(true);
            return thread;
        });
        try {
            progress.advanced(log.audited(), log.answers());
            while (!ended && log.audited() < log.answers()) {
                page(pool);
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            ended = true;
            pool.shutdown();
        }
    }

    private void page(ExecutorService pool) {
        long from = log.answerId(log.audited());
        List<CompletableFuture<LogTable.Audited>> checks =
                host.project().read(tables -> tables.logs().answers(from, from + PAGE)).stream()
                        .map(stored -> CompletableFuture.supplyAsync(() -> check(stored), pool))
                        .toList();
        if (checks.isEmpty()) {
            throw new BadInputException("The project's copy of " + log.name() + " has lost some of its answers.");
        }
        try {
            for (int i = 0; i < checks.size() && !ended; i++) {
                unsaved.add(checks.get(i).join());
                if (System.nanoTime() - savedAt > SAVE_NANOS) {
                    save();
                }
            }
        } finally {
            save();
        }
    }

    private LogTable.Audited check(LogTable.Stored stored) {
        listener.stopIfCancelled();
        DocumentResult result = auditor.check(stored.answer(), listener);
        return new LogTable.Audited(
                stored.id(), result, AnswerStatus.of(AnswerGate.STANDARD.apply(result, stored.answer())));
    }

    private void save() {
        if (!unsaved.isEmpty()) {
            Optional<LogSummary> saved = host.project()
                    .write(tables ->
                            tables.logs().save(log, unsaved) ? tables.logs().find(log.id()) : Optional.empty());
            ended = saved.isEmpty();
            log = saved.orElse(log);
            unsaved.clear();
            savedAt = System.nanoTime();
            progress.advanced(log.audited(), log.answers());
            host.publish(new Event.LogsChanged());
        }
    }
}
