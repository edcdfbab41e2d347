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
    /** The caller keeps {@code open}, so that a section stays open from one claim to the next. */
    public Fold(String title, String summary, BooleanProperty open, Supplier<Node> body) {
        getStyleClass().add("fold");
        Button header = Widgets.button(summary, () -> {}, "fold-header");
        header.setId("fold-" + title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        header.setMaxWidth(Double.MAX_VALUE);
        getChildren().add(header);
        Runnable show = () -> {
            FontIcon arrow = new FontIcon(open.get() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
            header.setGraphic(Widgets.rigid(Widgets.line(title, "fold-title")));
            ((Label) header.getGraphic()).setGraphic(arrow);
            header.setAccessibleText(title + ", " + summary + (open.get() ? ", expanded" : ", collapsed"));
            getChildren().remove(1, getChildren().size());
            if (open.get()) {
                getChildren().add(body.get());
            }
        };
        header.setOnAction(event -> {
            open.set(!open.get());
            show.run();
        });
        show.run();
    }
}
