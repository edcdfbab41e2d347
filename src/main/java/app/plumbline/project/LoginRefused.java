package app.plumbline.project;

import app.plumbline.model.BadInputException;

/** The team server wants another user name or password. */
public final class LoginRefused extends BadInputException {
    private static final long serialVersionUID = 1;

    LoginRefused(String message, Throwable cause) {
        super(message, cause);
    }
}
