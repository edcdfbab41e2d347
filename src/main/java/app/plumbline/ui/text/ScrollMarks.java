package app.plumbline.ui.text;

import app.plumbline.ui.kit.Look;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.layout.Region;

/** A strip beside the scroll bar, with a tick wherever the text has a problem. A click goes there. */
public final class ScrollMarks extends Region {
    private static final double TICK_HEIGHT = 4;
    private static final double STRIP_WIDTH = 12;

    private final List<Region> pool = new ArrayList<>();
    private List<Tick> ticks = List.of();
    private int length = 1;

    /** A place in the text, and what is there. */
    public record Tick(int offset, Look look) {}

    public ScrollMarks(IntConsumer chosen) {
        getStyleClass().add("scroll-marks");
        setAccessibleText("Flagged claims by position");
        setMinWidth(STRIP_WIDTH);
        setPrefWidth(STRIP_WIDTH);
        setOnMouseClicked(click -> ticks.stream()
                .min(Comparator.comparingDouble(tick -> Math.abs(top(tick) - click.getY())))
                .ifPresent(tick -> chosen.accept(tick.offset())));
    }

    public void show(List<Tick> shown, int textLength) {
        ticks = shown;
        length = Math.max(1, textLength);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        // One node for each slot, not for each tick; the worst verdict wins a slot.
        Look[] slots = new Look[(int) (getHeight() / TICK_HEIGHT) + 1];
        for (Tick tick : ticks) {
            int slot = Math.min(slots.length - 1, (int) (top(tick) / TICK_HEIGHT));
            if (slots[slot] == null || tick.look().compareTo(slots[slot]) < 0) {
                slots[slot] = tick.look();
            }
        }
        while (pool.size() < slots.length) {
            Region node = new Region();
            node.setManaged(false);
            node.resizeRelocate(2, pool.size() * TICK_HEIGHT, STRIP_WIDTH - 4, TICK_HEIGHT - 1);
            pool.add(node);
            getChildren().add(node);
        }
        for (int slot = 0; slot < pool.size(); slot++) {
            Region node = pool.get(slot);
            Look look = slot < slots.length ? slots[slot] : null;
            node.setVisible(look != null);
            if (look != null && !node.getStyleClass().contains(look.styleClass())) {
                node.getStyleClass().setAll("tick", look.styleClass());
                node.applyCss();
            }
        }
    }

    private double top(Tick tick) {
        return Math.max(0, getHeight() - TICK_HEIGHT) * tick.offset() / length;
    }
}
