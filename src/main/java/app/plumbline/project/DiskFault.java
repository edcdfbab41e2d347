package app.plumbline.project;

import app.plumbline.model.PassingFault;

/** The disk would not take a change. What was saved before is intact. */
public final class DiskFault extends PassingFault {
    private static final long serialVersionUID = 1;

    DiskFault(String message, Throwable cause) {
        super(message, cause);
    }
}
