package app.plumbline.ui;

import app.plumbline.ui.api.ApiSwitch;
import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Widgets;
import app.plumbline.ui.settings.SettingsSheet;
import app.plumbline.ui.shell.Command;
import app.plumbline.ui.shell.Command.Category;
import app.plumbline.ui.shell.CommandSheets;
import app.plumbline.ui.shell.Commands;
import app.plumbline.ui.signoff.PackageCheck;
import app.plumbline.ui.state.Appearance;
import app.plumbline.ui.state.Services;
import app.plumbline.ui.welcome.Starts;
import java.nio.file.Path;
import java.util.function.Supplier;
import javafx.stage.Stage;

/** The commands that are there with or without a project. */
final class WindowCommands {
    private final Services services;
    private final Overlay overlay;
    private final Appearance appearance;
    private final Runnable settings;
    private final Runnable about;
    private boolean inApplicationMenu;

    WindowCommands(Services services, Overlay overlay, Appearance appearance, ApiSwitch api, Path log) {
        this.services = services;
        this.overlay = overlay;
        this.appearance = appearance;
        settings = opening(() -> SettingsSheet.of(Features.settings(services, appearance, api), services.background()));
        about = opening(() -> HelpSheets.about(services, log));
    }

    /** True if commands made from now on leave About, Settings and Quit to the system's menu. */
    boolean moveToApplicationMenu() {
        inApplicationMenu = Widgets.ON_A_MAC && MacMenu.install(about, settings);
        return inApplicationMenu;
    }

    Commands with(Starts starts, Stage stage, Command close, Runnable quit) {
        Commands commands = new Commands(overlay.covered());
        commands.add(
                new Command(Category.FILE, 0, "New project…", starts::create).on("Shortcut+N"),
                new Command(Category.FILE, 0, "New project from pasted text…", starts::paste),
                new Command(Category.FILE, 0, "Open a project…", starts::choose).on("Shortcut+O"),
                new Command(Category.FILE, 0, "Join a team project…", starts::join),
                PackageCheck.command(services),
                close,
                new Command(Category.VIEW, 9, "Larger text", appearance::larger).on("Shortcut+Plus"),
                new Command(Category.VIEW, 9, "Smaller text", appearance::smaller).on("Shortcut+Minus"),
                new Command(Category.VIEW, 9, "Usual text size", appearance::usualSize).on("Shortcut+0"),
                new Command(Category.VIEW, 9, "Next theme: light, dark, high contrast", appearance::nextTheme)
                        .on("Shortcut+Shift+L"),
                new Command(Category.HELP, 0, "How to check a draft", opening(HelpSheets::firstSteps)));
        Command[] usuallyTheSystems = {
            new Command(Category.FILE, 8, "Settings…", settings).on("Shortcut+Comma"),
            new Command(Category.HELP, 9, "About Plumbline", about)
        };
        if (inApplicationMenu) {
            commands.addOutsideMenus(usuallyTheSystems);
        } else {
            commands.add(usuallyTheSystems);
            commands.add(new Command(Category.FILE, 9, "Quit", quit).on("Shortcut+Q"));
        }
        if (Widgets.ON_A_MAC) {
            commands.add(new Command(Category.WINDOW, 0, "Minimise", () -> stage.setIconified(true)).on("Shortcut+M"));
        }
        CommandSheets.install(commands, overlay);
        return commands;
    }

    /** The system's menu stays live under a dialog. */
    private Runnable opening(Supplier<Sheet> sheet) {
        return () -> {
            if (!overlay.covered().getValue()) {
                overlay.show(sheet.get());
            }
        };
    }
}
