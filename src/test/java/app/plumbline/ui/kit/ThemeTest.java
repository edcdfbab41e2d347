package app.plumbline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
    private static final Pattern ROLE = Pattern.compile("(-[a-z-]+): ([^;]+);");
    private static final double READABLE = 4.5;

    @Test
    void bothThemesSetTheSameRolesAndTheControlsNameNoColour() throws IOException {
        assertThat(roles("dark").keySet()).isEqualTo(roles("light").keySet());
        assertThat(Files.readString(Path.of("themes/plumbline.css"))).doesNotContainPattern("#[0-9a-f]{3}|rgba?\\(");
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void wordsAreReadableOnEverySurfaceTheyStandOn(String theme) throws IOException {
        Map<String, String> roles = roles(theme);
        for (String look : List.of("supported", "contradicted", "mixed", "not-found", "unchecked", "quiet")) {
            for (String surface : List.of("-color-bg-default", "-color-bg-subtle", "-" + look + "-tint")) {
                assertThat(contrast(roles.get("-" + look + "-ink"), roles.get(surface)))
                        .as("%s on %s", look, surface)
                        .isGreaterThan(READABLE);
                assertThat(contrast(roles.get("-color-fg-muted"), roles.get(surface)))
                        .as("muted on %s", surface)
                        .isGreaterThan(READABLE);
            }
            assertThat(contrast(roles.get("-color-fg-default"), roles.get("-" + look + "-strong")))
                    .isGreaterThan(READABLE);
        }
    }

    private static Map<String, String> roles(String theme) throws IOException {
        return ROLE.matcher(Files.readString(Path.of("themes", theme + ".css")))
                .results()
                .collect(Collectors.toMap(role -> role.group(1), role -> role.group(2)));
    }

    /** The ratio that WCAG 2 defines. */
    private static double contrast(String one, String other) {
        double a = luminance(one) + 0.05;
        double b = luminance(other) + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    private static double luminance(String hex) {
        double[] weights = {0.2126, 0.7152, 0.0722};
        return IntStream.range(0, 3)
                .mapToDouble(i -> {
                    double channel = Integer.parseInt(hex, 1 + 2 * i, 3 + 2 * i, 16) / 255.0;
                    return weights[i]
                            * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
                })
                .sum();
    }
}
