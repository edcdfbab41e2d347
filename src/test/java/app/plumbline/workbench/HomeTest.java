package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
    @TempDir
    Path user;

    private List<String> folders(String system, Map<String, String> environment) {
        Home home = Home.of(system, user, environment);
        return Stream.of(home.settings(), home.data(), home.logs(), home.caches())
                .map(folder -> user.relativize(folder).toString().replace('\\', '/'))
                .toList();
    }

    @Test
    void eachSystemHasItsUsualFolders() {
        assertThat(folders("Linux", Map.of()))
                .containsExactly(
                        ".config/plumbline", ".local/share/plumbline", ".local/state/plumbline", ".cache/plumbline");
        assertThat(folders("Mac OS X", Map.of()))
                .containsExactly(
                        "Library/Application Support/Plumbline",
                        "Library/Application Support/Plumbline",
                        "Library/Logs/Plumbline",
                        "Library/Caches/Plumbline");
        assertThat(folders("Windows 11", Map.of("APPDATA", user + "/roaming", "LOCALAPPDATA", user + "/local")))
                .containsExactly(
                        "roaming/Plumbline", "local/Plumbline/Data", "local/Plumbline/Logs", "local/Plumbline/Caches");
    }

    @Test
    void xdgVariablesCountOnlyWhenAbsolute() {
        assertThat(folders(
                        "Linux",
                        Map.of("XDG_CACHE_HOME", user + "/fast", "XDG_STATE_HOME", "here", "XDG_DATA_HOME", "")))
                .containsExactly(
                        ".config/plumbline", ".local/share/plumbline", ".local/state/plumbline", "fast/plumbline");
    }

    @Test
    void oneVariableMovesEverything() {
        assertThat(folders("Linux", Map.of("PLUMBLINE_HOME", user + "/mine", "XDG_CACHE_HOME", user + "/fast")))
                .containsExactly("mine", "mine", "mine/logs", "mine/caches");
    }
}
