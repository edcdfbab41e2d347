package app.plumbline.ui.agents;

import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;

import app.plumbline.ui.kit.Words;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Says which rows of a long list are on show, and turns its pages. */
final class Pager {
    static final int PAGE = 200;

    private final Label range = rigid(named("answer-range", line("", "hint")));
    private final Button previous =
            named("answers-previous", iconButton(Feather.CHEVRON_LEFT, "Previous page", () -> turn(-PAGE)));
    private final Button next = named("answers-next", iconButton(Feather.CHEVRON_RIGHT, "Next page", () -> turn(PAGE)));
    private final BooleanProperty several = new SimpleBooleanProperty();
    private final Runnable turned;
    private long offset;

    Pager(Runnable turned) {
        this.turned = turned;
    }

    Node view() {
        return rigid(row(range, shownWhen(several, previous), shownWhen(several, next)));
    }

    long offset() {
        return offset;
    }

    void restart() {
        offset = 0;
    }

    /** @param total null where the rows are filtered, and have not been counted */
    void show(long from, int rows, boolean more, @Nullable Long total) {
        String of = total != null ? Words.number(total) : more ? "more" : Words.number(from + rows);
        range.setText(rows == 0 ? "" : Words.number(from + 1) + "–" + Words.number(from + rows) + " of " + of);
        several.set(from > 0 || more);
        previous.setDisable(from == 0);
        next.setDisable(!more);
    }

    private void turn(int by) {
        offset = Math.max(0, offset + by);
        turned.run();
    }
}
