package app.plumbline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.kordamp.ikonli.javafx.FontIcon;

/** Examines what is on the screen, as it is drawn. Each method gives the faults that it finds, in words. */
final class Audit {
    private static final double GRAPHIC = 3;

    private final Scene scene;
    private final Node scope;

    /** Looks at the top sheet, or else at the whole window. */
    Audit(Scene scene) {
        this.scene = scene;
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        scope = visible(scene.getRoot())
                .filter(node -> node.getStyleClass().contains("dialog-sheet"))
                .reduce(scene.getRoot(), (under, over) -> over);
    }

    List<String> unnamed() {
        return controls()
                .filter(control -> Stream.of(
                                control.getAccessibleText(),
                                control instanceof Labeled labeled ? labeled.getText() : null)
                        .allMatch(name -> name == null || name.isBlank()))
                .map(control -> "no name: " + control)
                .toList();
    }

    /** Compares each text's own colour with the pixels that are behind it. */
    List<String> faint(double forWords) {
        List<Text> texts = visible(scope)
                .filter(node -> node instanceof Text text && !text.getText().isBlank() && !text.isDisabled())
                .map(Text.class::cast)
                .toList();
        PixelReader with = picture();
        List<Double> opacities = texts.stream().map(Audit::opacity).toList();
        texts.forEach(text -> text.setOpacity(0));
        PixelReader without = picture();
        texts.forEach(text -> text.setOpacity(1));
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            Color ink = (Color) text.getFill();
            double share = opacities.get(i) * ink.getOpacity();
            // The commonest colour, since a wrapped run's box also holds its neighbours.
            pixels(shown(text), 0)
                    .filter(at -> with.getArgb(at[0], at[1]) != without.getArgb(at[0], at[1]))
                    .collect(Collectors.groupingBy(at -> without.getColor(at[0], at[1]), Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .filter(paper -> share > 0
                            && contrast(paper.interpolate(ink, share), paper)
                                    < (text instanceof FontIcon ? GRAPHIC : forWords))
                    .ifPresent(paper -> faults.add(
                            "faint: " + ink + " on " + paper + " " + text.getStyleClass() + " " + text.getText()));
        }
        return faults;
    }

    /** Fields whose edge, and controls whose sign of focus, cannot be seen. */
    List<String> unmarked() {
        List<Control> kinds = List.copyOf(controls()
                .filter(control -> !control.isDisabled()
                        && shown(control).getHeight()
                                >= control.getLayoutBounds().getHeight())
                .collect(Collectors.toMap(
                        control -> control.getStyleClass().toString(), control -> control, (a, b) -> a))
                .values());
        kinds.forEach(control -> focus(control, false));
        PixelReader plain = picture();
        kinds.forEach(control -> focus(control, true));
        PixelReader ringed = picture();
        kinds.forEach(control -> focus(control, control.isFocused()));
        List<String> faults = new ArrayList<>();
        for (Control control : kinds) {
            Bounds box = shown(control);
            if (pixels(box, 2)
                            .filter(at ->
                                    contrast(plain.getColor(at[0], at[1]), ringed.getColor(at[0], at[1])) >= GRAPHIC)
                            .count()
                    < 20) {
                faults.add("no focus ring: " + control);
            }
            Node edged = control instanceof TextInputControl || control instanceof ComboBoxBase
                    ? control
                    : control instanceof ButtonBase
                            ? Optional.ofNullable(control.lookup(".box")).orElseGet(() -> control.lookup(".radio"))
                            : null;
            if (edged instanceof Region field) {
                Bounds place = shown(field);
                Color edge = (Color) field.getBackground().getFills().get(0).getFill();
                if (contrast(edge, plain.getColor((int) place.getMinX() - 2, (int) place.getCenterY())) < GRAPHIC) {
                    faults.add("faint edge: " + control);
                }
            }
        }
        return faults;
    }

    /** Buttons whose words are cut short, and controls that the window's edge cuts and no scrolling reaches. */
    List<String> clipped() {
        return controls()
                .filter(control -> {
                    Bounds box = control.localToScene(control.getLayoutBounds());
                    boolean scrolls = ancestors(control).skip(1).anyMatch(ScrollPane.class::isInstance);
                    boolean cut = control instanceof ButtonBase button
                            && !button.getStyleClass().contains("open-source")
                            && !button.getStyleClass().contains("fold-header")
                            && button.getChildrenUnmodifiable().stream()
                                    .anyMatch(part -> part instanceof Text words
                                            && !(part instanceof FontIcon)
                                            && !words.getText().equals(button.getText()));
                    return cut
                            || box.getMinX() < -2
                            || box.getMaxX() > scene.getWidth() + 2
                            || (!scrolls && (box.getMinY() < -2 || box.getMaxY() > scene.getHeight() + 2));
                })
                .map(control -> "clipped: " + control)
                .toList();
    }

    /** The ratio that WCAG 2 defines. */
    static double contrast(Color one, Color other) {
        double a = luminance(one) + 0.05;
        double b = luminance(other) + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    private Stream<Control> controls() {
        return visible(scope)
                .filter(node -> node instanceof Control && node.isFocusTraversable())
                .map(Control.class::cast);
    }

    private static void focus(Control control, boolean on) {
        Stream.of("focused", "focus-visible")
                .forEach(state -> control.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on));
    }

    private PixelReader picture() {
        return scene.snapshot(null).getPixelReader();
    }

    /** The part of a node that its panes do not hide. */
    private static Bounds shown(Node node) {
        return ancestors(node)
                .filter(each -> each == node || each.getClip() != null)
                .map(each -> each.localToScene(
                        each == node ? each.getLayoutBounds() : each.getClip().getBoundsInParent()))
                .reduce((a, b) -> {
                    double x = Math.max(a.getMinX(), b.getMinX());
                    double y = Math.max(a.getMinY(), b.getMinY());
                    return new javafx.geometry.BoundingBox(
                            x, y, Math.min(a.getMaxX(), b.getMaxX()) - x, Math.min(a.getMaxY(), b.getMaxY()) - y);
                })
                .orElseThrow();
    }

    private Stream<int[]> pixels(Bounds box, int around) {
        return IntStream.range((int) Math.max(0, box.getMinY() - around), (int)
                        Math.min(scene.getHeight(), box.getMaxY() + around))
                .boxed()
                .flatMap(y -> IntStream.range((int) Math.max(0, box.getMinX() - around), (int)
                                Math.min(scene.getWidth(), Math.min(box.getMinX() + 300, box.getMaxX() + around)))
                        .mapToObj(x -> new int[] {x, y}));
    }

    private static double opacity(Node node) {
        return ancestors(node).mapToDouble(Node::getOpacity).reduce(1, (a, b) -> a * b);
    }

    private static Stream<Node> ancestors(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    private static Stream<Node> visible(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(Audit::visible)
                                : Stream.empty());
    }
}
