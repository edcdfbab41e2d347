package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenCommandTest {
    @TempDir
    Path folder;

    private final List<Path> opened = new ArrayList<>();

    private boolean run(String... args) {
        return new OpenCommand(opened::add).ranAlone(args);
    }

    @Test
    void opensTheWelcomeScreenAFolderOrAProjectFilesFolder() throws IOException {
        String file = Files.createFile(folder.resolve("Story.plumbline")).toString();

        assertThat(List.of(run(), run("open"), run("open", folder.toString()), run("open", file), run(file)))
                .containsOnly(true);
        assertThat(opened).containsExactly(null, null, folder, folder, folder);
    }

    @Test
    void leavesEverythingElseToTheParser() {
        assertThat(List.of(
                        run("check"),
                        run("--help"),
                        run("open", "-h"),
                        run("open", "a", "b"),
                        run("check", "a.plumbline")))
                .containsOnly(false);
        assertThat(opened).isEmpty();
    }

    @Test
    void refusesWhatIsNoProject() throws IOException {
        String draft = Files.createFile(folder.resolve("draft.md")).toString();

        assertThatThrownBy(() -> run("open", draft)).hasMessageContaining("is a file");
        assertThatThrownBy(() -> run("absent.plumbline")).hasMessageContaining("does not exist");
    }
}
