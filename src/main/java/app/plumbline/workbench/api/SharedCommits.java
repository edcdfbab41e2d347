package app.plumbline.workbench.api;

import app.plumbline.model.PassingFault;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Saves several requests in one transaction while the server is busy. A commit adds tens of kilobytes to a local
 * project whatever it holds, and in a shared one takes the turn that all writers need. No reply precedes its commit.
 */
final class SharedCommits {
    private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(500);

    private record Waiting<T>(String actor, Function<ApiHost.Change, T> change, CompletableFuture<T> saved) {
        /** Gives what announces the result, once it is committed. */
        Runnable make(ApiHost.Change open) {
            T value = change.apply(open.as(actor));
            return () -> saved.complete(value);
        }
    }

    private final ApiHost host;
    private final int busy;
    private final List<Waiting<?>> waiting = new ArrayList<>();
    private int working;

    /** A change waits for company only while more than {@code busy} others are at work, so that no core idles. */
    SharedCommits(ApiHost host, int busy) {
        this.host = host;
        this.busy = busy;
    }

    /** Does the work, and saves the change that it gives. */
    <T> T after(String actor, Supplier<Function<ApiHost.Change, T>> work) {
        Function<ApiHost.Change, T> change;
        count(1);
        try {
            change = work.get();
        } finally {
            count(-1);
        }
        var mine = new Waiting<T>(actor, change, new CompletableFuture<>());
        List<Waiting<?>> group = gather(mine);
        if (!group.isEmpty()) {
            save(group);
        }
        try {
            return mine.saved().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private synchronized void count(int by) {
        working += by;
        notifyAll();
    }

    /** The first to come gathers the group and saves it. The others are given none. */
    private synchronized List<Waiting<?>> gather(Waiting<?> mine) {
        waiting.add(mine);
        if (waiting.size() > 1) {
            return List.of();
        }
        long end = System.nanoTime() + LONGEST_WAIT;
        try {
            while (working > busy && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<Waiting<?>> group = List.copyOf(waiting);
        waiting.clear();
        return group;
    }

    private void save(List<Waiting<?>> group) {
        try {
            host.change(
                            group.get(0).actor(),
                            open -> group.stream().map(each -> each.make(open)).toList())
                    .forEach(Runnable::run);
        } catch (RuntimeException | Error e) {
            // One request's fault must not cost the others. After a lost connection the commit may have gone through.
            if (group.size() > 1 && !(e instanceof PassingFault)) {
                group.forEach(each -> save(List.of(each)));
            } else {
                group.forEach(each -> each.saved().completeExceptionally(e));
            }
        }
    }
}
