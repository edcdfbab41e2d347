package app.plumbline.ui.settings;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.named;

import app.plumbline.ui.kit.Theme;
import app.plumbline.ui.kit.Words;
import app.plumbline.workbench.Settings;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The reviewer's name and the theme. */
public final class GeneralSettings implements SettingsPage {
    private final Settings settings;
    private final ObjectProperty<Theme> theme;
    private final TextField reviewer;
    private final ComboBox<Theme> themes;

    public GeneralSettings(Settings settings, ObjectProperty<Theme> theme) {
        this.settings = settings;
        this.theme = theme;
        this.reviewer = named("reviewer-name", new TextField(settings.reviewer()));
        this.themes = choice(List.of(Theme.values()), theme.get(), Words::of);
    }

    @Override
    public String title() {
        return "General";
    }

    @Override
    public Node view() {
        return new VBox(
                14,
                field("Your name", reviewer, "Recorded with your decisions and in the audit log."),
                field("Theme", themes, ""));
    }

    @Override
    public Runnable saving() {
        String name = reviewer.getText();
        return () -> settings.setReviewer(name);
    }

    @Override
    public void saved() {
        theme.set(themes.getValue());
    }
}
