package app.plumbline.history;

import app.plumbline.model.BadInputException;

/** A pull could not go on. What it had is staged, and the message says how to resume. */
public final class PullStopped extends BadInputException {
    private static final long serialVersionUID = 1;

    PullStopped(String cause) {
        super(cause + " What has arrived is kept; pull again to resume.");
    }
}
