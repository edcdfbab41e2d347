package app.plumbline.model;

/** Nothing is wrong with what the user gave, but it cannot be done just now. The same call may work later. */
public class PassingFault extends BadInputException {
    private static final long serialVersionUID = 1;

    public PassingFault(String message, Throwable cause) {
        super(message, cause);
    }
}
