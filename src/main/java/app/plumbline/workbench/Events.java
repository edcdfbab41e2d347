package app.plumbline.workbench;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A session's listeners. */
final class Events {
    private static final Logger LOG = Logger.getLogger(Events.class.getName());

    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();

    Runnable listen(Consumer<Event> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** A listener's fault must not make a saved change look failed. */
    void publish(Event event) {
        for (Consumer<Event> listener : listeners) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A listener failed", e);
            }
        }
    }
}
