package app.plumbline.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A page whose key is its title, as {@link Shell#addPage} wants, with its parts one below the other. */
public abstract class TitledPage implements Page {
    private final String title;
    private final VBox view = new VBox();
    private final List<Runnable> onLeaving = new ArrayList<>();
    private Node first = view;

    protected TitledPage(String title) {
        this.title = title;
    }

    /** Fills the page, and says which of its controls takes the keyboard. */
    protected final void layOut(Node focused, Node... parts) {
        first = focused;
        view.getChildren().setAll(parts);
    }

    protected final void onLeaving(Runnable stop) {
        onLeaving.add(stop);
    }

    @Override
    public final String key() {
        return title;
    }

    @Override
    public final Node view() {
        return view;
    }

    @Override
    public void focus() {
        first.requestFocus();
    }

    @Override
    public void left() {
        onLeaving.forEach(Runnable::run);
    }
}
