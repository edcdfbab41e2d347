package app.plumbline.ui.kit;

import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/**
 * Magnifies a whole window. The content is laid out for a smaller window and drawn larger, so a row of fixed height
 * grows with its text and nothing needs to know the scale.
 */
public final class Zoom extends Region {
    /** The least room in which every page is whole. Magnifying stops there. */
    public static final double LEAST_WIDTH = 820;

    public static final double LEAST_HEIGHT = 430;

    private final Node content;
    private final Scale scale = new Scale();
    private final ObservableValue<Number> percent;

    public Zoom(Node content, ObservableValue<Number> percent) {
        this.content = content;
        this.percent = percent;
        content.getTransforms().add(scale);
        getChildren().add(content);
        percent.addListener((property, before, now) -> requestLayout());
    }

    /** The most that a window of this size has room for, in percent. */
    public int most() {
        return (int) (100 * Math.max(1, Math.min(getWidth() / LEAST_WIDTH, getHeight() / LEAST_HEIGHT)));
    }

    /** Menus, lists of choices and tooltips are windows of their own, which only a style sheet reaches. */
    public static String forPopups(int percent) {
        return String.format(Locale.ROOT, """
                .context-menu, .combo-box-popup > .list-view { -fx-font-size: %1$.1fpx; }
                .combo-box-popup > .list-view > .virtual-flow > .clipped-container > .sheet > .list-cell { -fx-cell-size: %2$.0f; }
                .tooltip { -fx-font-size: %3$.1fpx; }
                """, percent * 0.13, percent * 0.3, percent * 0.12);
    }

    @Override
    protected void layoutChildren() {
        double factor = Math.min(percent.getValue().intValue(), most()) / 100.0;
        scale.setX(factor);
        scale.setY(factor);
        content.resizeRelocate(0, 0, Math.ceil(getWidth() / factor), Math.ceil(getHeight() / factor));
    }
}
