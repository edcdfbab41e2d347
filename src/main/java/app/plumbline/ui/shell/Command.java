package app.plumbline.ui.shell;

import app.plumbline.ui.kit.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * Something the user can ask for. Registering it puts it in a menu, in the command palette and on the shortcut sheet.
 *
 * @param group commands of one group stand together in their menu, lowest group first
 * @param keys the shortcut that works everywhere
 * @param quickKey a plain key that works wherever no text is being typed
 */
public record Command(
        Category category,
        int group,
        String title,
        Runnable action,
        ObservableValue<Boolean> enabled,
        @Nullable KeyCombination keys,
        @Nullable KeyCombination quickKey) {
    /** The menus, in order. */
    public enum Category {
        FILE,
        EDIT,
        REVIEW,
        PROJECT,
        VIEW,
        WINDOW,
        HELP
    }

    public Command(Category category, int group, String title, Runnable action) {
        this(category, group, title, action, new SimpleBooleanProperty(true), null, null);
    }

    /** Takes a combination such as "Shortcut+Shift+O". */
    public Command on(String combination) {
        return new Command(category, group, title, action, enabled, KeyCombination.valueOf(combination), quickKey);
    }

    public Command quick(String key) {
        return new Command(category, group, title, action, enabled, keys, KeyCombination.valueOf(key));
    }

    public Command when(ObservableValue<Boolean> condition) {
        return new Command(category, group, title, action, condition, keys, quickKey);
    }

    public boolean isEnabled() {
        return enabled.getValue();
    }

    @Nullable
    KeyCombination shortestKeys() {
        return quickKey == null ? keys : quickKey;
    }

    /** Its keys as this system writes them. */
    List<String> shortcuts() {
        return Stream.of(quickKey, keys)
                .filter(Objects::nonNull)
                .map(KeyCombination::getDisplayText)
                .map(text -> Widgets.ON_A_MAC ? text : text.replace("↵", "Enter"))
                .toList();
    }
}
