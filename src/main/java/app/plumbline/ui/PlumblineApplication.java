package app.plumbline.ui;

import app.plumbline.ui.kit.SystemFilePicker;
import app.plumbline.workbench.Workbench;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;

/** Public only because JavaFX creates it by reflection. Use {@link Desktop}. */
public final class PlumblineApplication extends Application {
    @Override
    public void start(Stage stage) {
        Path project =
                getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null);
        new MainWindow(stage, Workbench.standard(), new SystemFilePicker(stage)).show(project);
    }
}
