package app.plumbline.model;

/** Something the user gave cannot be used. The message is one sentence for them, naming the thing and the cause. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
