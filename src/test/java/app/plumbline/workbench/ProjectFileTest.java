package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.ingest.Ingest;
import app.plumbline.judge.Judges;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    @TempDir
    Path temp;

    private Workbench workbench() {
        return new Workbench(Pipeline.with(Judges.rules()), Home.at(temp.resolve("home")));
    }

    @Test
    void aProjectGetsOneFileThatOpensItWhateverItIsRenamedTo() throws IOException {
        Path folder = temp.resolve("Ferry");
        workbench().create(folder, "Ferry story").close();
        Path renamed = Files.move(folder.resolve("Ferry.plumbline"), folder.resolve("Open me.PLUMBLINE"));

        try (Session session = workbench().open(renamed)) {
            assertThat(session.name()).isEqualTo("Ferry story");
        }
        assertThat(folder.resolve("Ferry.plumbline")).doesNotExist();

        Files.delete(renamed);
        workbench().open(folder).close();
        assertThat(folder.resolve("Ferry.plumbline")).isRegularFile();
    }

    @Test
    void aFileTakenOutOfItsFolderSaysSoAndMakesNoProject() throws IOException {
        Path stray = Files.writeString(temp.resolve("Ferry.plumbline"), "");

        assertThatThrownBy(() -> workbench().openOrCreate(stray)).hasMessageContaining("whole folder");
        assertThat(Workbench.isProject(temp)).isFalse();
    }

    @Test
    void aFolderInTheWayIsNeitherFatalNorTakenForTheFile() throws IOException {
        Path blocker = Files.createDirectories(temp.resolve("Ferry/Ferry.plumbline"));

        ProjectFile.ensureIn(temp.resolve("Ferry"));

        assertThat(ProjectFile.folderOf(blocker)).isEqualTo(blocker);
    }

    @Test
    void itIsNeverReadAsASourceOrDraft() throws IOException {
        Path file = Files.writeString(temp.resolve("Ferry.plumbline"), "The ferry is blue.");
        Path notes = Files.writeString(temp.resolve("notes.md"), "The ferry is red.");

        assertThat(Ingest.standard().list(temp)).containsExactly(notes);
        assertThatThrownBy(() -> Ingest.standard().read(file, Progress.NONE))
                .hasMessageContaining("only opens a project");
    }
}
