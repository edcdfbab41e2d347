package app.plumbline.ui.shell;

import java.util.Optional;
import javafx.scene.Node;

/** What fills the centre of the window. */
public interface Page {
    /** The key of the project tree's entry for it. */
    String key();

    Node view();

    /** The panel to its right. */
    default Optional<Node> side() {
        return Optional.empty();
    }

    /** Takes the keyboard. */
    default void focus() {
        view().requestFocus();
    }

    /** Answers the Find command. */
    default void find() {}

    /** Called when another page takes its place. */
    default void left() {}
}
