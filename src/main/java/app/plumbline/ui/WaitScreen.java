package app.plumbline.ui;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Progress;
import app.plumbline.ui.kit.Background;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Fills the window while a closed project is being copied. */
final class WaitScreen implements Progress {
    private final VBox view;
    private final Runnable redraw;
    private volatile double share;
    private volatile boolean cancelled;

    WaitScreen(String doing, Background background) {
        var bar = new ProgressBar(0);
        bar.setPrefWidth(320);
        bar.setAccessibleText(doing);
        view = styled(
                new VBox(prose(doing + "…", "empty-title"), bar, button("Cancel", () -> cancelled = true)), "empty");
        redraw = background.paced(() -> bar.setProgress(share));
    }

    Node view() {
        return view;
    }

    @Override
    public void advanced(long done, long total) {
        share = (double) done / Math.max(1, total);
        redraw.run();
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
