package app.plumbline.ui.settings;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;

import app.plumbline.model.BadInputException;
import app.plumbline.ui.kit.OwnStyles;
import app.plumbline.ui.kit.Theme;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.state.Appearance;
import app.plumbline.ui.state.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The reviewer's name, and how the window looks. */
public final class GeneralSettings implements SettingsPage {
    private final Services services;
    private final Appearance appearance;
    private final TextField reviewer;
    private final ComboBox<Theme> themes;
    private final ComboBox<Integer> sizes;
    private final TextField sheet;
    private volatile Optional<OwnStyles> styles = Optional.empty();

    public GeneralSettings(Services services, Appearance appearance) {
        this.services = services;
        this.appearance = appearance;
        reviewer = named(
                "reviewer-name", new TextField(services.workbench().settings().reviewer()));
        themes = named(
                "theme", choice(List.of(Theme.values()), appearance.theme().get(), Words::of));
        sizes = choice(Appearance.SIZES, appearance.size().get(), size -> size + "%");
        sheet = named(
                "style-sheet",
                new TextField(appearance.ownSheet().map(Path::toString).orElse("")));
    }

    @Override
    public String title() {
        return "General";
    }

    @Override
    public Node view() {

        Button choose = rigid(button(
                "Choose…",
                () -> services.dialogs()
                        .files()
                        .open("Choose a style sheet")
                        .ifPresent(file -> sheet.setText(file.toString()))));
        return new VBox(
                14,
                field("Your name", reviewer, "Recorded with your decisions and in the audit log."),
                new HBox(24, field("Theme", themes, ""), field("Text size", sizes, "")),
                field(
                        "Your own style sheet",
                        row(growing(sheet), choose),
                        "Optional. A CSS file that changes the theme's colours or type. Save reads it again."));
    }

    @Override
    public Runnable saving() {
        String name = reviewer.getText();
        String file = sheet.getText().strip();
        return () -> {
            styles = file.isEmpty() ? Optional.empty() : Optional.of(OwnStyles.read(path(file)));
            services.workbench().settings().setReviewer(name);
        };
    }

    @Override
    public void saved() {
        appearance.theme().set(themes.getValue());
        appearance.size().set(sizes.getValue());
        appearance.use(styles);
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed).toAbsolutePath();
        } catch (java.nio.file.InvalidPathException e) {
            throw new BadInputException("“" + typed + "” is not the name of a file.", e);
        }
    }
}
