package app.plumbline.ui;

import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.SystemFilePicker;
import app.plumbline.ui.kit.Theme;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Public only because JavaFX creates it by reflection. Use {@link Desktop}. */
public final class PlumblineApplication extends Application {
    @Override
    public void start(Stage stage) {
        Overlay overlay = new Overlay(new SystemFilePicker(stage));
        Scene scene = new Scene(overlay.root(), 1280, 720);
        Theme.LIGHT.applyTo(scene);
        stage.setTitle("Plumbline");
        stage.setScene(scene);
        stage.show();
    }
}
