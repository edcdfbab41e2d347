package app.plumbline.ui.kit;

import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.shownWhen;

import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** A passing remark, in the corner where it hides no control: beside the menus, or over the status bar on a Mac. */
final class Notice extends HBox {
    private static final double MENUS_WIDTH = 400;
    private static final double WIDEST = 760;

    private final Label words = named("notice", prose(""));
    private final Button offer = rigid(named("notice-action", link("", () -> {})));
    private final PauseTransition time = new PauseTransition();

    Notice(StackPane over) {
        getStyleClass().addAll("row", "notice");
        getChildren().addAll(words, shownWhen(offer.textProperty().isNotEmpty(), offer));
        shownWhen(words.textProperty().isNotEmpty(), this);
        mouseTransparentProperty().bind(offer.textProperty().isEmpty());
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        words.maxWidthProperty()
                .bind(javafx.beans.binding.Bindings.min(
                        WIDEST, over.widthProperty().subtract(MENUS_WIDTH + 40)));
        StackPane.setAlignment(this, Widgets.ON_A_MAC ? Pos.BOTTOM_LEFT : Pos.TOP_RIGHT);
        StackPane.setMargin(this, new Insets(2, 8, 2, 8));
        time.setOnFinished(event -> words.setText(""));
    }

    /** An empty verb offers nothing. Longer remarks, and those with an offer, stay longer. */
    void show(String message, String verb, Runnable action) {
        words.setText(message);
        offer.setText(verb);
        offer.setOnAction(event -> {
            words.setText("");
            action.run();
        });
        time.setDuration(javafx.util.Duration.seconds((verb.isEmpty() ? 3 : 12) + message.length() / 15.0));
        time.playFromStart();
    }
}
