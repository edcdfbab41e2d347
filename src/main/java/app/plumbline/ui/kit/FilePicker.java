package app.plumbline.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs. An empty answer means that the user cancelled. */
public interface FilePicker {
    List<Path> openMany(String title);

    Optional<Path> open(String title);

    Optional<Path> folder(String title);

    /** Starts in a folder, if that exists. */
    default Optional<Path> folder(String title, Path start) {
        return folder(title);
    }

    Optional<Path> save(String title, String suggestedName);

    /** Opens a file or a folder in the program that the system has for it. */
    default void show(Path path) {}
}
