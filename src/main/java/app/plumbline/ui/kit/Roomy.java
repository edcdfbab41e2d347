package app.plumbline.ui.kit;

import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** Gives its content all the room there is, and scrolls only where that is less than the content needs. */
public final class Roomy extends ScrollPane {
    public Roomy(Region content) {
        super(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinSize(0, 0);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    /** A scroll pane would measure wrapped text as one line. */
    @Override
    protected double computePrefHeight(double width) {
        return snapSizeY(getContent().prefHeight(width)) + snappedTopInset() + snappedBottomInset();
    }
}
