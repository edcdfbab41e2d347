package app.plumbline.ui.shell;

import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.workbench.ProjectFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Covers some content with a zone for each kind of input while files or text are dragged over it. */
public final class DropZones {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");

    private final HBox zones = styled(new HBox(), "drop-zones");
    private final HBox forProject = styled(new HBox(), "drop-zones");

    /** A project's own file gets the whole window as its zone, and opens. */
    public DropZones(Consumer<Path> openProject) {
        forProject
                .getChildren()
                .add(zone(
                        Feather.FOLDER,
                        "Drop to open this project",
                        "",
                        files -> openProject.accept(files.get(0)),
                        text -> {}));
    }

    public void add(Feather icon, String title, String advice, Consumer<List<Path>> files, Consumer<String> text) {
        zones.getChildren().add(zone(icon, title, advice, files, text));
    }

    public Node over(Node content) {
        StackPane stack = new StackPane(content, zones, forProject);
        stack.setMinSize(0, 0);
        hide();
        stack.addEventFilter(DragEvent.DRAG_OVER, drag -> {
            Dragboard board = drag.getDragboard();
            if (board.hasFiles() || board.hasString() || board.hasUrl()) {
                (isProject(files(board)) ? forProject : zones).setVisible(true);
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        stack.setOnDragExited(drag -> hide());
        return stack;
    }

    private Node zone(Feather icon, String title, String advice, Consumer<List<Path>> files, Consumer<String> text) {
        VBox zone = growing(styled(emptyState(icon, title, advice), "drop-zone"));
        zone.setPrefWidth(100);
        zone.setOnDragEntered(drag -> zone.pseudoClassStateChanged(TARGET, true));
        zone.setOnDragExited(drag -> zone.pseudoClassStateChanged(TARGET, false));
        zone.setOnDragDropped(drag -> {
            Dragboard board = drag.getDragboard();
            List<Path> dropped = files(board);
            String words = Objects.toString(board.hasUrl() ? board.getUrl() : board.getString(), "");
            hide();
            drag.setDropCompleted(true);
            drag.consume();
            if (!dropped.isEmpty()) {
                files.accept(dropped);
            } else if (!words.isBlank()) {
                text.accept(words);
            }
        });
        return zone;
    }

    private void hide() {
        zones.setVisible(false);
        forProject.setVisible(false);
    }

    private static List<Path> files(Dragboard board) {
        return Objects.requireNonNullElse(board.getFiles(), List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    private static boolean isProject(List<Path> files) {
        return files.size() == 1
                && (ProjectFile.is(files.get(0)) || files.get(0).endsWith("project.yaml"));
    }
}
