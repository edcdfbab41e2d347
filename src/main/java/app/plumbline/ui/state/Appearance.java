package app.plumbline.ui.state;

import app.plumbline.ui.kit.OwnStyles;
import app.plumbline.ui.kit.Theme;
import app.plumbline.ui.kit.Zoom;
import app.plumbline.workbench.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;

/** The theme, the text size and the user's own style sheet, which are remembered between runs. */
public final class Appearance {
    public static final List<Integer> SIZES = List.of(80, 90, 100, 110, 125, 150, 175, 200);

    private static final int USUAL = 100;
    private static final String THEME = "window.theme";
    private static final String SIZE = "window.zoom";
    private static final String OWN_SHEET = "window.style-sheet";

    private final Services services;
    private final Settings settings;
    private final ObjectProperty<Theme> theme;
    private final IntegerProperty size;
    private final ObjectProperty<Optional<OwnStyles>> own = new SimpleObjectProperty<>(Optional.empty());
    private IntSupplier room = () -> Integer.MAX_VALUE;

    public Appearance(Services services) {
        this.services = services;
        this.settings = services.workbench().settings();
        theme = new SimpleObjectProperty<>(
                saved(THEME, List.of(Theme.values()), Theme::id).orElse(Theme.LIGHT));
        size = new SimpleIntegerProperty(saved(SIZE, SIZES, String::valueOf).orElse(USUAL));
        theme.addListener((property, before, now) -> remember(THEME, now.id()));
        size.addListener((property, before, now) -> remember(SIZE, now.toString()));
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** In percent; one of {@link #SIZES}. */
    public IntegerProperty size() {
        return size;
    }

    /** The file that the user chose, even if it could not be used. */
    public Optional<Path> ownSheet() {
        return settings.get(OWN_SHEET).filter(path -> !path.isEmpty()).map(Path::of);
    }

    public void use(Optional<OwnStyles> styles) {
        own.set(styles);
        remember(OWN_SHEET, styles.map(chosen -> chosen.file().toString()).orElse(""));
    }

    /** A scene that follows these choices. */
    public Scene scene(Node content) {
        Zoom zoom = new Zoom(content, size);
        room = zoom::most;
        Scene scene = new Scene(zoom);
        Runnable dress = () -> theme.get()
                .applyTo(
                        scene,
                        Stream.concat(
                                        size.get() == USUAL ? Stream.empty() : Stream.of(Zoom.forPopups(size.get())),
                                        own.get().map(OwnStyles::css).stream())
                                .toList());
        Stream.<ObservableValue<?>>of(theme, size, own)
                .forEach(choice -> choice.addListener((property, before, now) -> dress.run()));
        dress.run();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        ownSheet().ifPresent(this::load);
        return scene;
    }

    public void nextTheme() {
        theme.set(theme.get().next());
    }

    public void larger() {
        resize(SIZES.stream().filter(step -> step > size.get()).findFirst().orElse(size.get()));
    }

    public void smaller() {
        int shown = Math.min(size.get(), room.getAsInt());
        resize(SIZES.stream().filter(step -> step < shown).reduce(SIZES.get(0), Math::max));
    }

    public void usualSize() {
        resize(USUAL);
    }

    private void resize(int percent) {
        size.set(percent);
        int most = room.getAsInt();
        services.dialogs()
                .notice("Text size " + percent + "%."
                        + (percent > most ? " This window has room for " + most + "%; enlarge it for more." : ""));
    }

    /** Keyboards differ in where plus and minus are, and these keys must work over a dialog too. */
    private void pressed(KeyEvent key) {
        if (key.isShortcutDown() && !key.isAltDown()) {
            switch (key.getCode()) {
                case PLUS, EQUALS, ADD -> larger();
                case MINUS, SUBTRACT -> smaller();
                case DIGIT0, NUMPAD0 -> usualSize();
                default -> {
                    return;
                }
            }
            key.consume();
        }
    }

    private void load(Path file) {
        services.background()
                .get(
                        () -> Optional.of(OwnStyles.read(file)),
                        own::set,
                        fault -> services.dialogs()
                                .tell(
                                        "Your style sheet was not used",
                                        fault.getMessage() + "\n\nMend it, or remove it in Settings."));
    }

    private <T> Optional<T> saved(String key, List<T> values, Function<T, String> id) {
        return settings.get(key)
                .flatMap(saved -> values.stream()
                        .filter(value -> id.apply(value).equals(saved))
                        .findFirst());
    }

    private void remember(String key, String value) {
        services.background().run(() -> settings.put(key, value));
    }
}
