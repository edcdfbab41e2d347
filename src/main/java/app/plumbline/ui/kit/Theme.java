package app.plumbline.ui.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** A set of colour roles from the themes folder, over an AtlantaFX base. */
public enum Theme {
    LIGHT("light.css"),
    DARK("dark.css");

    private static final List<String> FONTS =
            List.of("Inter-Regular.otf", "Inter-Bold.otf", "PTSerif-Regular.ttf", "PTSerif-Bold.ttf");

    static {
        FONTS.forEach(font ->
                Font.loadFont(resource("fonts/" + font), Font.getDefault().getSize()));
    }

    private final String roles;

    Theme(String roles) {
        this.roles = roles;
    }

    public void applyTo(Scene scene) {
        var base = this == DARK ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(base.getUserAgentStylesheet());
        scene.getStylesheets().setAll(resource(roles), resource("plumbline.css"));
    }

    public Theme other() {
        return this == DARK ? LIGHT : DARK;
    }

    private static String resource(String name) {
        URL url = Theme.class.getResource("/app/plumbline/themes/" + name);
        return Objects.requireNonNull(url, name).toExternalForm();
    }
}
