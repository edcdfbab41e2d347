package app.plumbline.project;

import app.plumbline.model.BadInputException;

/** The team server cannot be reached just now. The same call may work later. */
public final class ServerUnreachable extends BadInputException {
    private static final long serialVersionUID = 1;

    ServerUnreachable(String message, Throwable cause) {
        super(message, cause);
    }
}
