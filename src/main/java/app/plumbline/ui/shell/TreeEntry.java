package app.plumbline.ui.shell;

import app.plumbline.ui.kit.Look;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/**
 * One line of the project tree.
 *
 * @param key the same as that of the page it opens
 * @param badge a few words on its right, in {@code look}; empty for none
 * @param menu what a right click offers
 */
public record TreeEntry(
        String key, String title, Feather icon, Runnable open, Look look, String badge, List<Command> menu) {
    public TreeEntry(String key, String title, Feather icon, Runnable open) {
        this(key, title, icon, open, Look.PENDING, "", List.of());
    }

    public TreeEntry badged(Look newLook, String words) {
        return new TreeEntry(key, title, icon, open, newLook, words, menu);
    }

    public TreeEntry offering(Command... commands) {
        return new TreeEntry(key, title, icon, open, look, badge, List.of(commands));
    }
}
