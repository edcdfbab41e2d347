package app.plumbline.ui.kit;

import app.plumbline.model.Progress;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** One piece of background work, as the status bar shows it. */
public final class Activity implements Progress {
    private final String title;
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper(-1);
    private final Runnable publish;
    private volatile double latest;
    private volatile boolean cancelled;

    Activity(String title, Executor window) {
        this.title = title;
        this.publish = new Coalesced(window, () -> share.set(latest));
    }

    public String title() {
        return title;
    }

    /** From 0 to 1, or -1 while unknown. */
    public ReadOnlyDoubleProperty share() {
        return share.getReadOnlyProperty();
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public void advanced(long done, long total) {
        latest = total > 0 ? (double) done / total : -1;
        publish.run();
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
