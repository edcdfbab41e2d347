package app.plumbline.ui.settings;

import javafx.scene.Node;

/** One tab of the settings dialog, made anew each time it opens. The list is in {@code ui.Features}. */
public interface SettingsPage {
    String title();

    Node view();

    /**
     * Reads the controls, and gives the work that stores their values, which runs in the background. Either may throw
     * a {@link BadInputException}; the dialog then stays open and shows it.
     */
    Runnable saving();

    /** Called on the window's thread once every page is saved. */
    default void saved() {}
}
