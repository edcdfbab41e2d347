package app.plumbline.ui;

import com.sun.glass.events.KeyEvent;
import com.sun.glass.ui.Application;
import com.sun.glass.ui.Menu;
import com.sun.glass.ui.MenuItem;
import java.lang.reflect.Method;

/** Adds About and Settings to the application menu of macOS, which has Hide and Quit already. JavaFX has no API for it. */
final class MacMenu {
    private MacMenu() {}

    /** Call it once the window shows. False if the menu cannot be reached, as on every other system. */
    static boolean install(Runnable about, Runnable settings) {
        try {
            Application glass = Application.GetApplication();
            Method getter = glass.getClass().getMethod("getAppleMenu");
            getter.setAccessible(true);
            if (!(getter.invoke(glass) instanceof Menu menu)) {
                return false;
            }
            menu.insert(glass.createMenuItem("About Plumbline", calling(about)), 0);
            menu.insert(MenuItem.Separator, 1);
            menu.insert(glass.createMenuItem("Settings…", calling(settings), ',', KeyEvent.MODIFIER_COMMAND), 2);
            menu.insert(MenuItem.Separator, 3);
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return false;
        }
    }

    private static MenuItem.Callback calling(Runnable action) {
        return new MenuItem.Callback() {
            @Override
            public void action() {
                action.run();
            }

            @Override
            public void validate() {}
        };
    }
}
