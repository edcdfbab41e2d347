package app.plumbline.ui.agents;

import app.plumbline.ui.shell.Shell;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one load at a time, and of those asked for meanwhile only the last, so that a slow query never builds a queue. */
final class Latest {
    private boolean running;
    private @Nullable Consumer<Runnable> waiting;

    /** The load must call what it is given once it is over. */
    void run(Consumer<Runnable> load) {
        waiting = running ? load : null;
        if (!running) {
            running = true;
            load.accept(() -> {
                running = false;
                if (waiting != null) {
                    run(waiting);
                }
            });
        }
    }

    static <T> void load(Shell shell, Callable<T> work, Consumer<T> show, Runnable done) {
        shell.background()
                .get(
                        work,
                        result -> {
                            show.accept(result);
                            done.run();
                        },
                        failure -> {
                            shell.dialogs().failure(failure);
                            done.run();
                        });
    }
}
