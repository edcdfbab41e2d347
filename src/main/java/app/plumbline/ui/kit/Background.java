package app.plumbline.ui.kit;

import app.plumbline.model.Progress;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Runs slow work off the window's thread, in the order it was asked for, and brings each result back. The order
 * matters: a decision must reach the project after the edit that came before it.
 */
public final class Background {
    private final Executor worker;
    private final Executor window;
    private final Consumer<Throwable> failed;
    private final ObservableList<Activity> activities = FXCollections.observableArrayList();

    /** Tests pass executors that run on the calling thread. */
    public Background(Executor worker, Executor window, Consumer<Throwable> failed) {
        this.worker = worker;
        this.window = window;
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
            } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError e) {
                window.execute(() -> onFailure.accept(e));
                return;
            }
            window.execute(() -> done.accept(result));
        });
    }

    /** Runs work that shows in the status bar, where the user can cancel it. */
    public <T> void track(String title, Function<Progress, T> work, Consumer<T> done) {
        Activity activity = new Activity(title, window);
        activities.add(activity);
        get(
                () -> {
                    activity.stopIfCancelled();
                    return work.apply(activity);
                },
                result -> {
                    activities.remove(activity);
                    done.accept(result);
                },
                cause -> {
                    activities.remove(activity);
                    if (!(cause instanceof CancellationException)) {
                        failed.accept(cause);
                    }
                });
    }

    /** The tracked work that has not ended, oldest first. */
    public ObservableList<Activity> activities() {
        return activities;
    }

    /** The window's thread, for events that come from others. */
    public Executor window() {
        return window;
    }
}
