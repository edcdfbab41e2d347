package app.plumbline.ui;

import java.util.function.Predicate;
import javafx.animation.AnimationTimer;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import org.fxmisc.richtext.GenericStyledArea;

/** Waits for a stage of starting up to be on the screen. */
final class Frames extends AnimationTimer {
    /** The frame that lays a change out is drawn while the next is prepared. */
    private static final int UNTIL_DRAWN = 3;

    private final Stage stage;
    private final Predicate<Scene> condition;
    private final Runnable then;
    private int frames;

    private Frames(Stage stage, Predicate<Scene> condition, Runnable then) {
        this.stage = stage;
        this.condition = condition;
        this.then = then;
    }

    static void once(Stage stage, Predicate<Scene> condition, Runnable then) {
        new Frames(stage, condition, then).start();
    }

    static boolean showWelcome(Scene scene) {
        return scene.lookup("#sample-newsroom") != null;
    }

    static boolean showDraft(Scene scene) {
        return scene.lookup(".styled-text-area") instanceof GenericStyledArea<?, ?, ?> text && text.getLength() > 0;
    }

    static boolean showVerdicts(Scene scene) {
        return scene.lookup("#claims-table") instanceof TableView<?> table
                && !table.getItems().isEmpty()
                && table.getItems().stream()
                        .allMatch(item -> item instanceof app.plumbline.ui.state.ClaimRow row
                                && row.result().isPresent());
    }

    @Override
    public void handle(long now) {
        if ((frames > 0 || condition.test(stage.getScene())) && ++frames == UNTIL_DRAWN) {
            stop();
            then.run();
        }
    }
}
