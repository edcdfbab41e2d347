package app.plumbline.ui.shell;

import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Widgets;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A line across the top of a page, for something that stays true until the user deals with it. */
public final class Banner {
    private Banner() {}

    public static Node of(Look look, String message, Button... actions) {
        Label words = look.badge(message);
        words.setWrapText(true);
        words.setMinHeight(Region.USE_PREF_SIZE);
        HBox banner = styled(row(words, spacer()), "banner", look.styleClass());
        Stream.of(actions).map(Widgets::rigid).forEach(banner.getChildren()::add);
        return banner;
    }
}
