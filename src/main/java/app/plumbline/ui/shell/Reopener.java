package app.plumbline.ui.shell;

import app.plumbline.model.Progress;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** Does work that needs a project closed, and opens it again whether or not the work succeeded. */
public interface Reopener {
    /**
     * Closes the open project once its text is saved.
     *
     * @param doing shown meanwhile, such as "Moving the project"
     * @param work gets the project's folder, off the window's thread
     * @param done shown if the work succeeded
     */
    void whileClosed(String doing, BiConsumer<Path, Progress> work, String done);
}
