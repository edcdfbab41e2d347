package app.plumbline.ui.kit;

import app.plumbline.workbench.Job;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs slow work off the window's thread, in the order it was asked for, and brings each result back. The order
 * matters: a decision must reach the project after the edit that came before it.
 */
public final class Background {
    private final Executor worker;
    private final Executor window;
    private final Executor windowSoon;
    private final Consumer<Throwable> failed;

    /**
     * Tests pass a queue of their own for each executor.
     *
     * @param windowSoon the window's thread after a short wait, in which news can gather
     */
    public Background(Executor worker, Executor window, Executor windowSoon, Consumer<Throwable> failed) {
        this.worker = worker;
        this.window = window;
        this.windowSoon = windowSoon;
        this.failed = failed;
    }

    public void run(Runnable work) {
        run(work, () -> {});
    }

    public void run(Runnable work, Runnable done) {
        run(work, done, failed);
    }

    public void run(Runnable work, Runnable done, Consumer<Throwable> onFailure) {
        get(Executors.callable(work, true), finished -> done.run(), onFailure);
    }

    public <T> void get(Callable<T> work, Consumer<T> done) {
        get(work, done, failed);
    }

    public <T> void get(Callable<T> work, Consumer<T> done, Consumer<Throwable> onFailure) {
        worker.execute(() -> {
            T result;
            try {
                result = work.call();
            } catch (Exception | VirtualMachineError | LinkageError e) {
                window.execute(() -> onFailure.accept(e));
                return;
            }
            window.execute(() -> done.accept(result));
        });
    }

    /** Starts a job, which shows in the status bar, and takes its result unless the user cancels it. */
    public <T> void follow(Supplier<Job<T>> start, Consumer<T> done) {
        follow(start, done, failed);
    }

    public <T> void follow(Supplier<Job<T>> start, Consumer<T> done, Consumer<Throwable> onFailure) {
        Consumer<Job<T>> finished = job -> {
            if (job.state() == Job.State.DONE || job.state() == Job.State.FAILED) {
                get(job::await, done, onFailure);
            }
        };
        run(() -> start.get().whenFinished(finished), () -> {}, onFailure);
    }

    /** Hands an action to the window's thread, from any other. */
    public void onWindow(Runnable action) {
        window.execute(action);
    }

    /** What any thread may call as often as it likes, to have the window run an action a few times a second. */
    public Runnable paced(Runnable action) {
        AtomicBoolean waiting = new AtomicBoolean();
        return () -> {
            if (waiting.compareAndSet(false, true)) {
                windowSoon.execute(() -> {
                    waiting.set(false);
                    action.run();
                });
            }
        };
    }
}
