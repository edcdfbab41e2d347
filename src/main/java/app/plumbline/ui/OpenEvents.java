package app.plumbline.ui;

import app.plumbline.workbench.ProjectFile;
import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Receives the project files that macOS asks to have opened. It sends them as events, not as arguments, and JavaFX has
 * no public way to hear them. Used on the window's thread only.
 */
final class OpenEvents extends Application.EventHandler {
    private Application.EventHandler builtIn = new Application.EventHandler();
    private @Nullable Consumer<Path> opener;
    private @Nullable Path waiting;

    /** Starts JavaFX, since the event that launched the program comes before any window exists. */
    void listen() {
        Platform.startup(() -> {
            Application glass = Application.GetApplication();
            builtIn = Objects.requireNonNullElse(glass.getEventHandler(), builtIn);
            glass.setEventHandler(this);
        });
    }

    void sendTo(Consumer<Path> window) {
        opener = window;
        if (waiting != null) {
            window.accept(waiting);
            waiting = null;
        }
    }

    /** The command's own arguments arrive here too, so only project files count. */
    @Override
    public void handleOpenFilesAction(@Nullable Application glass, long time, String[] files) {
        Arrays.stream(files)
                .map(Path::of)
                .filter(ProjectFile::is)
                .map(ProjectFile::folderOf)
                .findFirst()
                .ifPresent(opener != null ? opener : folder -> waiting = folder);
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        builtIn.handleQuitAction(glass, time);
    }
}
