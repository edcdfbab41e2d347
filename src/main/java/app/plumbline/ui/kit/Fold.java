package app.plumbline.ui.kit;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A section whose body is built only when the user opens it. */
public final class Fold extends VBox {
    private final BooleanProperty open;
    private final Label name;
    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
    private final Button header;
    private Supplier<Node> body;

    /** The caller keeps {@code open}, so that a section stays open from one claim to the next. */
    public Fold(String title, String summary, BooleanProperty open, Supplier<Node> body) {
        this.open = open;
        this.body = body;
        getStyleClass().add("fold");
        name = Widgets.rigid(Widgets.line(title, "fold-title"));
        name.setGraphic(arrow);
        header = Widgets.button(summary, () -> {}, "fold-header");
        header.setId("fold-" + title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        header.setMaxWidth(Double.MAX_VALUE);
        header.setGraphic(name);
        header.setOnAction(event -> {
            open.set(!open.get());
            draw();
        });
        getChildren().add(header);
        draw();
    }

    /** Puts other content under the same title. */
    public void show(String summary, Supplier<Node> content) {
        header.setText(summary);
        body = content;
        draw();
    }

    private void draw() {
        arrow.setIconCode(open.get() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        header.setAccessibleText(
                name.getText() + ", " + header.getText() + (open.get() ? ", expanded" : ", collapsed"));
        getChildren().remove(1, getChildren().size());
        if (open.get()) {
            getChildren().add(body.get());
        }
    }
}
