package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.Progress;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.WordChecker;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelocationTest {
    @TempDir
    Path temp;

    private final String address = TestPostgres.newAddress();
    private Workbench workbench;
    private Path folder;

    @BeforeEach
    void createProject() {
        workbench = new Workbench(new WordChecker(), Home.at(temp.resolve("home")));
        try (Session session =
                workbench.paste("The fare is 15 euros. Odd \0 and \uD800 too.", "The fare is 12 euros.")) {
            session.jobs().awaitIdle();
            folder = session.folder();
        }
    }

    @Test
    void everyRowAndOriginalGoesToTheServerAndComesBack() {
        try (Session session = workbench.open(folder)) {
            session.drafts()
                    .importFiles(List.of(
                            Path.of("sample-projects/agent-audit/logs/support-agent.jsonl"),
                            Path.of("sample-projects/newsroom/drafts/ferry-story.md")))
                    .await();
            session.jobs().awaitIdle();
            session.review().note(1, 1, "Zero \0, half \uDC00, whole \uD83D\uDEA2");
        }
        Map<String, List<String>> before = Contents.of(folder);
        assertThat(before.get("log_result")).isNotEmpty();
        assertThat(before.get("originals")).isNotEmpty();

        workbench.teams().share(folder, address);
        assertThat(folder.resolve(Project.DATA).resolve(Format.DATABASE)).doesNotExist();
        Path joined = workbench.teams().join(temp.resolve("joined"), address);
        assertThat(Contents.of(joined)).isEqualTo(before);

        workbench.teams().bringBack(joined);
        assertThat(ServerLink.in(joined)).isEmpty();
        assertThat(Contents.of(joined)).isEqualTo(before);
        try (Session session = workbench.open(joined)) {
            assertThat(session.drafts().get(1).text()).contains("\uD800");
            assertThat(session.audit().firstBreak()).isEmpty();
        }
    }

    @Test
    void aMoveThatIsCancelledLeavesTheProjectLocalAndCanBeRepeated() {
        Map<String, List<String>> before = Contents.of(folder);
        assertThatThrownBy(() -> workbench.teams().share(folder, address, (done, total) -> {
                    if (done > total / 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(ServerLink.in(folder)).isEmpty();
        assertThatThrownBy(() -> workbench.teams().join(address)).hasMessageContaining("has no project");

        workbench.teams().share(folder, address);
        assertThat(Contents.of(folder)).isEqualTo(before);
    }

    @Test
    void noProjectIsOverwrittenOnEitherSide() {
        workbench.teams().share(folder, address);
        Path other = temp.resolve("other");
        workbench.create(other, "Other").close();

        assertThatThrownBy(() -> workbench.teams().share(other, address)).hasMessageContaining("already");
        assertThatThrownBy(() -> workbench.teams().join(other, address)).hasMessageContaining("local project");
    }

    @Test
    void wrongAddressesAreExplained() {
        assertThatThrownBy(() -> workbench.teams().share(folder, address.replace("/postgres?", "/absent?")))
                .hasMessageContaining("has no database “absent”");
        assertThatThrownBy(() -> workbench.teams().share(folder, address.replace("//postgres@", "//stranger@")))
                .isInstanceOf(LoginRefused.class);
    }

    @Test
    void aMigrationOnTheServerIsPrecededByABackupAndLocksOutOlderVersions(@TempDir Path scripts) throws IOException {
        workbench.teams().share(folder, address);

        Map<String, List<String>> before = Contents.of(folder);

        Format failing = Contents.nextFormat(scripts, "DELETE FROM setting; NOT SQL;");
        assertThatThrownBy(() -> Project.open(folder, failing)).hasMessageContaining("unchanged");
        assertThat(Contents.of(folder)).isEqualTo(before);

        Format next = Contents.nextFormat(scripts, "CREATE TABLE later (id INT);");
        try (Project older = Project.open(folder)) {
            Project.open(folder, next).close();
            assertThatThrownBy(() -> older.announce("logs")).hasMessageContaining("newer Plumbline");
        }
        Path restored = workbench.restores().asNew(Backup.keptIn(folder).get(0).file(), Progress.NONE);
        assertThat(Backup.keptIn(folder).get(0).file()).asString().contains("before-upgrading");
        assertThat(Contents.of(restored).get("claim")).isEqualTo(before.get("claim"));

        Files.delete(folder.resolve(Project.DATA).resolve("lock"));
        Map<Path, String> files = Contents.files(folder);
        assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("newer Plumbline");
        assertThatThrownBy(() -> workbench.teams().bringBack(folder)).hasMessageContaining("newer Plumbline");
        assertThat(Contents.files(folder)).isEqualTo(files);
    }

    @Test
    void workOfOneNameRunsInOneProcessAtATime() {
        workbench.teams().share(folder, address);
        try (Project one = Project.open(folder);
                Project two = Project.open(folder)) {
            one.exclusively(
                    "importing",
                    () -> assertThatThrownBy(() -> two.exclusively("importing", () -> true))
                            .hasMessageContaining("Someone else is importing"));
            assertThat(two.exclusively("importing", () -> true)).isTrue();
        }
    }
}
