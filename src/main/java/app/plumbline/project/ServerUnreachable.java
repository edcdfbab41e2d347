package app.plumbline.project;

import app.plumbline.model.PassingFault;

/** The team server cannot be reached just now.  */
public final class ServerUnreachable extends PassingFault {
    private static final long serialVersionUID = 1;

    ServerUnreachable(String message, Throwable cause) {
        super(message, cause);
    }
}
