package app.plumbline.ui.sources;

import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.PageImage;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.ui.shell.Shell;
import java.io.ByteArrayInputStream;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A PDF source's own page, with the passage marked on it. */
final class PrintedPage {
    private static final double MARGIN = 16;
    private static final double ZOOM_STEP = 1.25;

    private record Drawn(PageImage page, Image image) {}

    private final Shell shell;
    private final Source source;
    private final ImageView picture = new ImageView();
    private final Group sheet = new Group(picture);
    private final ScrollPane scroll = named("printed-page", new ScrollPane());
    private final Label number = named("page-number", line("Drawing the page…", "hint"));
    private final Button back = iconButton(Feather.CHEVRON_LEFT, "Previous page (Page Up)", () -> turn(-1));
    private final Button next =
            named("next-page", iconButton(Feather.CHEVRON_RIGHT, "Next page (Page Down)", () -> turn(1)));
    private final VBox view;
    private Span passage = new Span(0, 0);
    private @Nullable PageImage shown;
    private double zoom = 1;

    PrintedPage(Shell shell, Source source) {
        this.shell = shell;
        this.source = source;
        picture.setPreserveRatio(true);
        StackPane desk = styled(new StackPane(sheet), "side");
        desk.setPadding(new Insets(MARGIN));
        scroll.setContent(desk);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("The printed page");
        scroll.widthProperty().addListener(width -> layOut());
        scroll.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN) {
                key.consume();
                turn(key.getCode() == KeyCode.PAGE_UP ? -1 : 1);
            }
        });
        view = new VBox(
                growing(scroll),
                styled(
                        row(
                                back,
                                number,
                                next,
                                spacer(),
                                iconButton(Feather.ZOOM_OUT, "Zoom out", () -> zoom(1 / ZOOM_STEP)),
                                iconButton(Feather.ZOOM_IN, "Zoom in", () -> zoom(ZOOM_STEP))),
                        "page-bar"));
    }

    Node view() {
        return view;
    }

    void focus() {
        scroll.requestFocus();
    }

    /** Turns to the page that a passage is on. An empty span only chooses the page. */
    void open(Span at) {
        passage = at;
        draw(() -> shell.session().pages().at(source, at));
    }

    private void turn(int by) {
        PageImage now = shown;
        Span marked = passage;
        if (now != null && now.page() + by >= 1 && now.page() + by <= now.pages()) {
            draw(() -> shell.session().pages().page(source, now.page() + by, marked));
        }
    }

    private void zoom(double by) {
        zoom = Math.max(0.5, Math.min(3, zoom * by));
        layOut();
    }

    private void draw(Supplier<PageImage> drawing) {
        shell.background()
                .follow(
                        () -> shell.session().jobs().submit("Drawing a page of " + source.id(), progress -> {
                            PageImage page = drawing.get();
                            return new Drawn(page, new Image(new ByteArrayInputStream(page.png())));
                        }),
                        this::show,
                        failure -> {
                            number.setText("The page cannot be shown.");
                            shell.dialogs().failure(failure);
                        });
    }

    private void show(Drawn drawn) {
        PageImage page = drawn.page();
        shown = page;
        picture.setImage(drawn.image());
        number.setText("Page " + page.page() + " of " + page.pages());
        back.setDisable(page.page() == 1);
        next.setDisable(page.page() == page.pages());
        layOut();
        scroll.layout();
        double height = picture.getLayoutBounds().getHeight();
        double visible = scroll.getViewportBounds().getHeight();
        double top =
                page.marks().stream().mapToDouble(PageImage.Mark::y).findFirst().orElse(0) * height - visible / 3;
        scroll.setVvalue(Math.max(0, Math.min(1, top / Math.max(1, height + 2 * MARGIN - visible))));
    }

    private void layOut() {
        if (shown == null) {
            return;
        }
        picture.setFitWidth(Math.max(200, scroll.getWidth() - 3 * MARGIN) * zoom);
        double width = picture.getLayoutBounds().getWidth();
        double height = picture.getLayoutBounds().getHeight();
        sheet.getChildren().setAll(picture);
        shown.marks()
                .forEach(mark -> sheet.getChildren()
                        .add(styled(
                                new Rectangle(
                                        mark.x() * width,
                                        mark.y() * height,
                                        mark.width() * width,
                                        mark.height() * height),
                                "printed-mark")));
    }
}
