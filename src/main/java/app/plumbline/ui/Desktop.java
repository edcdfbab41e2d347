package app.plumbline.ui;

import app.plumbline.workbench.Workbench;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The way into the window. It does not extend {@link Application}, so that it starts from the class path. */
public final class Desktop {
    private Desktop() {}

    /** Opens the window on a project, or on the welcome screen, and returns once it is closed. */
    public static void open(@Nullable Path project) {
        launch(project, (stage, window) -> {
            if (Boolean.getBoolean("plumbline.milestones")) {
                Frames.once(stage, Frames::showWelcome, () -> System.err.println("milestone: welcome"));
                Frames.once(stage, Frames::showDraft, () -> System.err.println("milestone: draft"));
                Frames.once(stage, Frames::showVerdicts, () -> System.err.println("milestone: verdicts"));
            }
        });
    }

    /** Shows the welcome screen, opens a project, and closes the window once its first draft is checked. */
    public static void rehearse(Path project) {
        launch(null, (stage, window) -> {
            Frames.once(stage, Frames::showWelcome, () -> window.open(project));
            Frames.once(stage, Frames::showVerdicts, window::quit);
        });
    }

    private static void launch(@Nullable Path project, BiConsumer<Stage, MainWindow> shown) {
        System.getProperties().putIfAbsent("plumbline.spareCores", "1");
        // Made while JavaFX starts.
        CompletableFuture<Workbench> workbench = CompletableFuture.supplyAsync(Workbench::standard);
        var preload = new Thread(() -> workbench.join().judges().preload(), "plumbline-preload");
        var events = new OpenEvents();
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            events.listen();
        }
        PlumblineApplication.run(workbench::join, project, (stage, window) -> {
            events.sendTo(window::open);
            if (project == null) {
                Frames.once(stage, scene -> true, preload::start);
            }
            shown.accept(stage, window);
        });
        try {
            // Exiting while native code builds the model could crash the process.
            preload.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
