package app.plumbline.ui.kit;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Asks an executor to run an action, once for any number of requests that arrive before it starts. */
public final class Coalesced implements Runnable {
    private final AtomicBoolean waiting = new AtomicBoolean();
    private final Executor executor;
    private final Runnable action;

    public Coalesced(Executor executor, Runnable action) {
        this.executor = executor;
        this.action = action;
    }

    @Override
    public void run() {
        if (waiting.compareAndSet(false, true)) {
            executor.execute(() -> {
                waiting.set(false);
                action.run();
            });
        }
    }
}
