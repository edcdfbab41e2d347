package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.project.TestPostgres;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that keep comparisons and citations, with the project on PostgreSQL. */
class CommandsOnServerTest {
    @Nested
    class History extends HistoryCommandTest {
        @BeforeEach
        void share() {
            moveToServer(folder);
        }
    }

    @Nested
    class Compare extends CompareCommandTest {
        @BeforeEach
        void share() {
            moveToServer(folder);
        }
    }

    @Test
    void aProjectIsMovedJoinedAndBroughtBack(@TempDir Path temp) throws IOException {
        var shell = new Shell(temp, new WordForWordChecker());
        shell.write("draft.md", "It has a mill.");
        shell.run("check @/draft.md --project @/p");
        String address = TestPostgres.newAddress();

        assertThat(shell.run("team move " + address + " --project @/p").out()).endsWith(address + "\n");
        assertThat(shell.run("team join " + address + " --project @/q").code()).isZero();
        assertThat(shell.run("team back --project @/q").code()).isZero();
        assertThat(shell.run("team status --project @/q").out()).contains("on this computer");
        assertThat(shell.run("check --project @/q").out()).contains("It has a mill.");
        assertThat(shell.run("team back --project @/q").code()).isEqualTo(Exit.BAD_INPUT);
    }

    private static void moveToServer(Path temp) {
        var workbench = new Workbench(new WordForWordChecker(), Home.at(temp.resolve(".home")));
        TestPostgres.share(workbench, workbench.create(temp.resolve("p"), "p")).close();
    }
}
