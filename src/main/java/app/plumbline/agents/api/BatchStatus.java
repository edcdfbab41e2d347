package app.plumbline.agents.api;

import app.plumbline.agents.LogSummary;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A batch is a log of the project, and has that log's id.
 *
 * @param log its counts
 * @param error why its audit stopped
 */
public record BatchStatus(
        LogSummary log,
        String key,
        Instant created,
        boolean cancelled,
        @Nullable String error) {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean finished() {
            return this != QUEUED && this != RUNNING;
        }
    }

    public State state() {
        if (cancelled) {
            return State.CANCELLED;
        }
        if (log.complete() && log.waiting() == 0) {
            return State.DONE;
        }
        return error != null ? State.FAILED : log.audited() == 0 ? State.QUEUED : State.RUNNING;
    }
}
