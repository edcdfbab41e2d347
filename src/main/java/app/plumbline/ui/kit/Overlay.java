package app.plumbline.ui.kit;

import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.PassingFault;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** Shows dialogs as sheets over the window's content, and keeps the keyboard inside the top one. */
public final class Overlay implements Dialogs {
    private static final Logger LOG = Logger.getLogger(Overlay.class.getName());
    private static final int CODE_LENGTH = 8;

    private final StackPane root = new StackPane();
    private final StackPane content = new StackPane();
    private final Deque<Sheet> open = new ArrayDeque<>();
    private final Set<String> shownFaults = new HashSet<>();
    private final Label notice = named("notice", prose("", "notice"));
    private final PauseTransition noticeTime = new PauseTransition(javafx.util.Duration.seconds(5));
    private final FilePicker files;

    public Overlay(FilePicker files) {
        this.files = files;
        root.getChildren().addAll(content, shownWhen(notice.textProperty().isNotEmpty(), notice));
        notice.setMouseTransparent(true);
        StackPane.setAlignment(notice, Pos.BOTTOM_CENTER);
        StackPane.setMargin(notice, new Insets(48));
        noticeTime.setOnFinished(event -> notice.setText(""));
        root.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, before, owner) -> {
            if (!open.isEmpty()) {
                Platform.runLater(this::focusTop);
            }
        });
    }

    public Parent root() {
        return root;
    }

    public void setContent(Node node) {
        content.getChildren().setAll(node);
    }

    @Override
    public void show(Sheet sheet) {
        Node before = root.getScene().getFocusOwner();
        StackPane scrim = styled(new StackPane(sheet.card()), "scrim");
        sheet.onClose(() -> {
            if (open.remove(sheet)) {
                root.getChildren().remove(scrim);
                if (before != null) {
                    before.requestFocus();
                }
            }
        });
        open.push(sheet);
        root.getChildren().add(scrim);
        // A field ignores keys until it has its skin, which would lose what is typed before the next frame.
        scrim.applyCss();
        focusTop();
    }

    private void focusTop() {
        if (!open.isEmpty() && !Widgets.hasKeyboard(open.element().card())) {
            open.element().first().requestFocus();
        }
    }

    @Override
    public void failure(Throwable cause) {
        // A dialog for every refresh that fails would take the keyboard from someone who is typing.
        if (cause instanceof PassingFault) {
            notice(String.valueOf(cause.getMessage()));
            return;
        }
        if (cause instanceof BadInputException) {
            tell("That did not work", String.valueOf(cause.getMessage()));
            return;
        }
        String code = Digest.ofParts(Arrays.asList(cause.getStackTrace())).substring(0, CODE_LENGTH);
        // A fault in drawing recurs on every frame, and must not bury the window in dialogs.
        if (!shownFaults.add(code)) {
            notice("The same error happened again (code " + code + ").");
            return;
        }
        LOG.log(Level.SEVERE, "Unexpected error " + code, cause);
        var trace = new java.io.StringWriter();
        cause.printStackTrace(new java.io.PrintWriter(trace));
        show(new Sheet(
                "Something went wrong",
                480,
                prose("The last action did not finish. Your earlier edits and decisions are saved, and you can go"
                        + " on working."),
                prose("If you report this, quote the code " + code + ".", "muted"),
                link(
                        "Copy the details",
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, code + "\n" + trace)))));
    }

    @Override
    public void tell(String title, String message) {
        ScrollPane body = scrolling(prose(message));
        body.setMaxHeight(380);
        show(new Sheet(title, 480, message.length() > 800 ? body : prose(message)));
    }

    @Override
    public void confirm(String title, String message, String verb, Runnable confirmed) {
        show(new Sheet(title, 460, prose(message)).action(verb, sheet -> {
            sheet.close();
            confirmed.run();
        }));
    }

    @Override
    public void ask(Question question, Consumer<String> answered) {
        TextInputControl input = named("answer", question.lines() > 1 ? area(question.lines()) : new TextField());
        input.setText(question.initial());
        input.end();
        show(new Sheet(question.title(), question.lines() > 4 ? 680 : 500, field(question.label(), input, ""))
                .action(question.verb(), sheet -> {
                    if (input.getText().isBlank()) {
                        throw new BadInputException("This cannot be left empty.");
                    }
                    sheet.close();
                    answered.accept(input.getText().strip());
                })
                .focusing(input));
    }

    /** A text area that Tab leaves, so that it is no trap for the keyboard. */
    public static TextArea area(int lines) {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(lines);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                area.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    @Override
    public void notice(String message) {
        notice.setText(message);
        noticeTime.playFromStart();
    }

    @Override
    public FilePicker files() {
        return files;
    }
}
