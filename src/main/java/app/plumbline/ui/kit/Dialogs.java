package app.plumbline.ui.kit;

import java.util.function.Consumer;

/** Every way the window interrupts the user. None blocks: an answer arrives through its callback, or never. */
public interface Dialogs {
    /** Says what went wrong: bad input in its own sentence, anything else with a code to quote. */
    void failure(Throwable cause);

    void tell(String title, String message);

    void confirm(String title, String message, String verb, Runnable confirmed);

    /** Asks for text that may not be blank. */
    void ask(Question question, Consumer<String> answered);

    /** Shows a form or a view over the window. */
    void show(Sheet sheet);

    /** A passing remark that needs no answer. */
    void notice(String message);

    FilePicker files();

    /**
     * A request for text.
     *
     * @param verb the words on the button that gives the answer
     * @param lines how tall the field is
     */
    record Question(String title, String label, String initial, String verb, int lines) {}
}
