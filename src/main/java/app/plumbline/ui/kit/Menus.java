package app.plumbline.ui.kit;

import javafx.scene.control.MenuItem;

/** Items for the menus of a page's own buttons. */
public final class Menus {
    private Menus() {}

    public static MenuItem item(String words, Runnable action) {
        return item(words, true, action);
    }

    public static MenuItem item(String words, boolean enabled, Runnable action) {
        var item = new MenuItem(words);
        item.setMnemonicParsing(false);
        item.setDisable(!enabled);
        item.setOnAction(event -> action.run());
        return item;
    }
}
