package app.plumbline.ui.kit;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Every way the window interrupts the user. None blocks: an answer arrives through its callback, or never. */
public interface Dialogs {
    /** Says what went wrong: bad input in its own sentence, anything else with a code to quote. */
    void failure(Throwable cause);

    void tell(String title, String message);

    void confirm(String title, String message, String verb, Runnable confirmed);

    /** Asks for text that may not be blank. */
    void ask(Question question, Consumer<String> answered);

    /** Asks for text to save. If saving reports a failure, the question comes back with the text still in it. */
    default void askAndSave(Question question, BiConsumer<String, Consumer<Throwable>> save) {
        ask(
                question,
                text -> save.accept(text, cause -> {
                    askAndSave(
                            new Question(question.title(), question.label(), text, question.verb(), question.lines()),
                            save);
                    failure(cause);
                }));
    }

    /** Shows a form or a view over the window. */
    void show(Sheet sheet);

    /** A passing remark that needs no answer. */
    void notice(String message);

    /** A passing remark with something to do about it. */
    default void notice(String message, String verb, Runnable action) {
        notice(message);
    }

    FilePicker files();

    /**
     * A request for text.
     *
     * @param verb the words on the button that gives the answer
     * @param lines how tall the field is
     */
    record Question(String title, String label, String initial, String verb, int lines) {}
}
