package app.plumbline.model;

import java.util.concurrent.CancellationException;

/** How slow work reports how far it is, and learns that it should stop. Called from worker threads. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void advanced(long done, long total);

    default boolean cancelled() {
        return false;
    }

    /** Ends the work with a {@link CancellationException} if the user has cancelled it. */
    default void stopIfCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }

    /** For one part of this work: it reports nothing, and is cancelled with the whole. */
    default Progress silenced() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void advanced(long done, long total) {}

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }
}
