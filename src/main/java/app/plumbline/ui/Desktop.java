package app.plumbline.ui;

import java.nio.file.Path;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** The way into the window. It does not extend {@link Application}, so that it starts from the class path. */
public final class Desktop {
    private Desktop() {}

    /** Opens the window on a project, or on the welcome screen, and returns once it is closed. */
    public static void open(@Nullable Path project) {
        System.getProperties().putIfAbsent("plumbline.spareCores", "1");
        Application.launch(
                PlumblineApplication.class, project == null ? new String[0] : new String[] {project.toString()});
    }
}
