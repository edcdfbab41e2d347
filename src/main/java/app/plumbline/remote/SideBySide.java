package app.plumbline.remote;

import app.plumbline.model.Progress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Runs slow calls at the same time. */
public final class SideBySide {
    private SideBySide() {}

    /** The results in the order asked. If a call throws, so does this, and the others are interrupted. */
    public static <T, R> List<R> map(Collection<T> items, int atOnce, Function<T, R> call, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, atOnce));
        try {
            List<Future<R>> pending = items.stream()
                    .map(item -> pool.submit(() -> call.apply(item)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> each : pending) {
                results.add(each.get());
                progress.advanced(results.size(), items.size());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
