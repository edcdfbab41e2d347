package app.plumbline.workbench.writing;

/** The model gave no usable reply, which is not the same as the sources being insufficient. The message is for the user. */
public final class WritingFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    WritingFailed(String message, Throwable cause) {
        super(message, cause);
    }
}
