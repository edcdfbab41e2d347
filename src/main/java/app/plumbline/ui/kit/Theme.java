package app.plumbline.ui.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** A set of colour roles from the themes folder, over an AtlantaFX base. */
public enum Theme {
    LIGHT,
    DARK,
    HIGH_CONTRAST;

    private static final String FOLDER = "/app/plumbline/themes/";
    private static final List<String> FONTS =
            List.of("Inter-Regular.otf", "Inter-Bold.otf", "PTSerif-Regular.ttf", "PTSerif-Bold.ttf");

    static {
        FONTS.forEach(font -> Font.loadFont(
                resource(FOLDER + "fonts/" + font).toExternalForm(),
                Font.getDefault().getSize()));
    }

    /** Its name in the settings and in the themes folder. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Takes the text of any more style sheets, which go over the theme's own. */
    public void applyTo(Scene scene, List<String> extra) {
        if (!base().equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base());
        }
        scene.getStylesheets()
                .setAll(Stream.concat(
                                sheets().map(sheet -> resource(sheet).toExternalForm()),
                                extra.stream()
                                        .map(css -> "data:text/css;base64,"
                                                + Base64.getEncoder()
                                                        .encodeToString(css.getBytes(StandardCharsets.UTF_8))))
                        .toList());
    }

    public Theme next() {
        return switch (this) {
            case LIGHT -> DARK;
            case DARK -> HIGH_CONTRAST;
            case HIGH_CONTRAST -> LIGHT;
        };
    }

    /** Every name that a style sheet may use for a colour. */
    static Set<String> roles() {
        Set<String> roles = new HashSet<>();
        Pattern declared = Pattern.compile("[\\s{](-[\\w-]+):");
        for (String sheet :
                Stream.concat(Stream.of(LIGHT.base()), LIGHT.sheets()).toList()) {
            try (InputStream in = resource(sheet).openStream()) {
                declared.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .results()
                        .forEach(role -> roles.add(role.group(1)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return roles;
    }

    private String base() {
        return (this == LIGHT ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet();
    }

    private Stream<String> sheets() {
        return Stream.of(id(), "plumbline", "pages").map(name -> FOLDER + name + ".css");
    }

    private static URL resource(String path) {
        return Objects.requireNonNull(Theme.class.getResource(path), path);
    }
}
