package app.plumbline.ui.shell;

import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.styled;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Covers some content with a zone for each kind of file while files are dragged over it. */
public final class DropZones {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");

    private final HBox zones = styled(new HBox(), "drop-zones");

    public void add(Feather icon, String title, String advice, Consumer<List<Path>> dropped) {
        VBox zone = growing(styled(emptyState(icon, title, advice), "drop-zone"));
        zone.setPrefWidth(100);
        zone.setOnDragEntered(drag -> zone.pseudoClassStateChanged(TARGET, true));
        zone.setOnDragExited(drag -> zone.pseudoClassStateChanged(TARGET, false));
        zone.setOnDragDropped(drag -> {
            List<Path> files =
                    drag.getDragboard().getFiles().stream().map(File::toPath).toList();
            zones.setVisible(false);
            drag.setDropCompleted(true);
            drag.consume();
            dropped.accept(files);
        });
        zones.getChildren().add(zone);
    }

    public Node over(Node content) {
        StackPane stack = new StackPane(content, zones);
        zones.setVisible(false);
        stack.addEventFilter(DragEvent.DRAG_OVER, drag -> {
            if (drag.getDragboard().hasFiles()) {
                zones.setVisible(true);
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        stack.setOnDragExited(drag -> zones.setVisible(false));
        return stack;
    }
}
