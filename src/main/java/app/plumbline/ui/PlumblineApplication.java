package app.plumbline.ui;

import app.plumbline.ui.kit.FilePicker;
import app.plumbline.ui.kit.SystemFilePicker;
import app.plumbline.workbench.Workbench;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Public only because JavaFX creates it by reflection. Use {@link Desktop}. */
public final class PlumblineApplication extends Application {
    private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 128);

    /** JavaFX can hand an application only strings, and launches only once. */
    private static volatile @Nullable BiConsumer<Stage, FilePicker> starter;

    static void run(Supplier<Workbench> workbench, BiConsumer<Stage, MainWindow> shown) {
        starter = (stage, files) -> {
            var window = new MainWindow(stage, workbench.get(), files);
            window.show(null);
            shown.accept(stage, window);
        };
        launch(PlumblineApplication.class);
    }

    @Override
    public void start(Stage stage) {
        // Otherwise the first control loads JavaFX's own style sheet, which no theme uses.
        setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        for (int size : ICON_SIZES) {
            stage.getIcons().add(new Image(getClass().getResourceAsStream("icon/" + size + ".png")));
        }
        Objects.requireNonNull(starter).accept(stage, new SystemFilePicker(stage, this::getHostServices));
    }
}
