package app.plumbline.ui;

import app.plumbline.ui.state.Services;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window where it was last time, as far as today's screens allow. */
final class Placement {
    private static final String KEY = "window.place";
    private static final Pattern SAVED =
            Pattern.compile("(-?\\d{1,6}) (-?\\d{1,6}) (\\d{1,6}) (\\d{1,6})( maximised)?");
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 900;
    private static final double LEAST_WIDTH = 860;
    private static final double LEAST_HEIGHT = 500;

    private final Stage stage;
    private final Services services;
    private final PauseTransition settled = new PauseTransition(javafx.util.Duration.seconds(1));
    private Rectangle2D usual = Rectangle2D.EMPTY;

    Placement(Stage stage, Services services) {
        this.stage = stage;
        this.services = services;
    }

    /** Call it before the window shows. */
    void restore() {
        Optional<Matcher> saved =
                services.workbench().settings().get(KEY).map(SAVED::matcher).filter(Matcher::matches);
        usual = fit(
                saved.map(place -> new Rectangle2D(
                        Integer.parseInt(place.group(1)),
                        Integer.parseInt(place.group(2)),
                        Integer.parseInt(place.group(3)),
                        Integer.parseInt(place.group(4)))),
                Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                        .map(Screen::getVisualBounds)
                        .toList());
        stage.setMinWidth(Math.min(LEAST_WIDTH, usual.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, usual.getHeight()));
        // Some window managers on Linux drop the bounds given before the window shows. Only a change gives them again.
        place(1);
        stage.setOnShown(shown -> {
            place(0);
            stage.setMaximized(saved.map(place -> place.group(5)).isPresent());
        });
        // A window that is being maximised reports its new size before it says why.
        settled.setOnFinished(event -> remember());
        Stream.<ObservableValue<?>>of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        stage.maximizedProperty())
                .forEach(measure -> measure.addListener((property, before, now) -> settled.playFromStart()));
    }

    private void place(double inset) {
        stage.setX(usual.getMinX() + inset);
        stage.setY(usual.getMinY() + inset);
        stage.setWidth(usual.getWidth() - inset);
        stage.setHeight(usual.getHeight() - inset);
    }

    void remember() {
        settled.stop();
        if (!stage.isShowing() || stage.isIconified() || stage.isFullScreen()) {
            return;
        }
        if (!stage.isMaximized()) {
            usual = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
        String place = String.format(
                Locale.ROOT,
                "%.0f %.0f %.0f %.0f%s",
                usual.getMinX(),
                usual.getMinY(),
                usual.getWidth(),
                usual.getHeight(),
                stage.isMaximized() ? " maximised" : "");
        services.background().run(() -> services.workbench().settings().put(KEY, place));
    }

    /** Wholly on the screen that held most of it, or else in the middle of the first. */
    static Rectangle2D fit(Optional<Rectangle2D> saved, List<Rectangle2D> screens) {
        Optional<Rectangle2D> holder = saved.flatMap(place -> screens.stream()
                .filter(place::intersects)
                .max(Comparator.comparingDouble(screen -> overlap(place, screen))));
        Rectangle2D screen = holder.orElse(screens.get(0));
        double width = within(LEAST_WIDTH, saved.map(Rectangle2D::getWidth).orElse(USUAL_WIDTH), screen.getWidth());
        double height =
                within(LEAST_HEIGHT, saved.map(Rectangle2D::getHeight).orElse(USUAL_HEIGHT), screen.getHeight());
        Optional<Rectangle2D> seen = holder.flatMap(unused -> saved);
        double x = seen.map(Rectangle2D::getMinX).orElse(screen.getMinX() + (screen.getWidth() - width) / 2);
        double y = seen.map(Rectangle2D::getMinY).orElse(screen.getMinY() + (screen.getHeight() - height) / 2);
        return new Rectangle2D(
                within(screen.getMinX(), x, screen.getMaxX() - width),
                within(screen.getMinY(), y, screen.getMaxY() - height),
                width,
                height);
    }

    private static double within(double least, double value, double most) {
        return Math.min(most, Math.max(least, value));
    }

    private static double overlap(Rectangle2D a, Rectangle2D b) {
        return (Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX()))
                * (Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY()));
    }
}
