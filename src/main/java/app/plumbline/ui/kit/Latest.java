package app.plumbline.ui.kit;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one load at a time, and of those asked for meanwhile only the last, so that a slow query never builds a queue. */
public final class Latest {
    private final Background background;
    private final Dialogs dialogs;
    private boolean running;
    private @Nullable Runnable waiting;

    public Latest(Background background, Dialogs dialogs) {
        this.background = background;
        this.dialogs = dialogs;
    }

    public <T> void load(Callable<T> work, Consumer<T> show) {
        if (running) {
            waiting = () -> load(work, show);
            return;
        }
        running = true;
        background.get(
                work, result -> finish(() -> show.accept(result)), failure -> finish(() -> dialogs.failure(failure)));
    }

    private void finish(Runnable report) {
        Runnable next = waiting;
        running = false;
        waiting = null;
        if (next != null) {
            next.run();
        }
        report.run();
    }
}
