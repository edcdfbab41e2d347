package app.plumbline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;

/** The files themselves. Contrast is measured on the drawn window, in AccessibilityTest. */
class ThemeTest {
    @TempDir
    Path temp;

    @BeforeAll
    static void startJavaFx() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @Test
    void allThemesSetTheSameRolesAndTheControlsNameNoColour() throws IOException {
        for (Theme theme : Theme.values()) {
            assertThat(roles(theme)).isEqualTo(roles(Theme.LIGHT));
        }
        for (String sheet : List.of("plumbline", "pages")) {
            assertThat(OwnStyles.read(Path.of("themes", sheet + ".css")).css())
                    .doesNotContainPattern("#[0-9a-f]{3}|rgba?\\(");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .root {~ -fx-padding: 2;~~.row { -fx-spacing: 1; }     | line 1: this { is never closed
            .root { }~}                                            | line 2: this } closes nothing
            /* ~ */.row {~ -fx-padding: 2~ -fx-spacing: 3; }       | line 4: a semicolon is missing
            .root {~ -fx-text-fill: -suported-ink; }               | line 2: there is no colour role named -suported-ink
            .root {~~ -fx-padding 2; }                             | line 3: Expected COLON
            @import "other.css";                                   | line 1: a style sheet may not load
            /* Nothing */                                          | holds no CSS rules
            """)
    void aFaultySheetIsRefusedWithItsLine(String css, String message) throws IOException {
        Path file = Files.writeString(temp.resolve("own.css"), css.replace('~', '\n'));
        assertThatThrownBy(() -> OwnStyles.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("own.css")
                .hasMessageContaining(message);
    }

    private static Set<String> roles(Theme theme) throws IOException {
        return Pattern.compile("(-[a-z-]+): ")
                .matcher(Files.readString(Path.of("themes", theme.id() + ".css")))
                .results()
                .map(role -> role.group(1))
                .collect(Collectors.toSet());
    }
}
