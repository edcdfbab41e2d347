package app.plumbline.ui.kit;

import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.row;

import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A bar with a title on the left and actions on the right. Where both do not fit, the actions go below. */
public final class ActionBar extends Reflowing {
    /** A long title is cut short down to this width before the actions give way. */
    private static final double TITLE_WIDTH = 220;

    private static final double GAP = 8;
    private static final double LINE = 43;

    private final Region title;
    private final HBox actions;

    public ActionBar(Region title, Node... actions) {
        this.title = title;
        this.actions = row(actions);
        getChildren().addAll(title, this.actions);
        getStyleClass().add("action-bar");
    }

    public static ActionBar titled(String title, Node... actions) {
        return new ActionBar(line(title, "strong"), actions);
    }

    public void add(Node action) {
        actions.getChildren().add(action);
    }

    @Override
    double heightAt(double width) {
        return snappedBottomInset() + (wraps(width) ? 2 * LINE - GAP : LINE);
    }

    @Override
    protected void layoutChildren() {
        double room = room(getWidth());
        double wanted = Math.min(room, snapSizeX(actions.prefWidth(-1)));
        boolean below = wraps(getWidth());
        layoutInArea(title, snappedLeftInset(), 0, below ? room : room - wanted - GAP, LINE, 0, HPos.LEFT, VPos.CENTER);
        actions.resizeRelocate(snappedLeftInset() + room - wanted, below ? LINE - GAP : 0, wanted, LINE);
    }

    private boolean wraps(double width) {
        return Math.min(TITLE_WIDTH, title.prefWidth(-1)) + GAP + actions.prefWidth(-1) > room(width);
    }

    private double room(double width) {
        return width - snappedLeftInset() - snappedRightInset();
    }
}
