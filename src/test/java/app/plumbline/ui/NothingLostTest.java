package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.workbench.Session;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Faults, signals and a lost keyboard, each while there is typing that no pause has saved. */
class NothingLostTest extends OpenWindow {
    private boolean terminated;

    @Test
    void faultsOnManyThreadsGiveOneDialogAndOneEntryEach() throws Exception {
        open(workbench.paste(Story.DRAFT, Story.REPORT));
        fx(() -> model().edited(Story.DRAFT + "Still here"));
        for (int i = 0; i < 20; i++) {
            Thread thread = new Thread(() -> {
                throw new IllegalStateException("Made by the test, in the background");
            });
            thread.start();
            thread.join();
            Platform.runLater(() -> {
                throw new ArithmeticException("Made by the test, in the window");
            });
        }
        awaitText("#notice", "Another error");
        assertThat(read(() -> stage.getScene().getRoot().lookupAll(".dialog-sheet")))
                .hasSize(1);
        String code = read(() -> text(".dialog-sheet")).replaceAll("(?s).*the code (\\w+).*", "$1");
        robot.push(KeyCode.ESCAPE);
        settle();
        assertThat(read(() -> model().draft().text())).endsWith("Still here");
        assertThat(workbench.home().logs().resolve("plumbline.log"))
                .content()
                .containsOnlyOnce("Unexpected error " + code)
                .containsOnlyOnce("in the background")
                .containsOnlyOnce("in the window");
    }

    @Test
    void theLogStaysBoundedAndKeepsTheNewest() throws Exception {
        var log = new ErrorLog(temp.resolve("logs"));
        for (int i = 0; i < 60; i++) {
            log.publish(new LogRecord(Level.SEVERE, "Entry " + i + " " + "é".repeat(100_000)));
        }
        assertThat(temp.resolve("logs").toFile().listFiles())
                .hasSize(2)
                .allMatch(file -> file.length() <= ErrorLog.MOST_BYTES);
        assertThat(log.file())
                .content(StandardCharsets.UTF_8)
                .startsWith("Plumbline")
                .contains("Entry 59");
    }

    @Test
    void leavingTheTextSavesIt() throws Exception {
        open(workbench.paste(Story.DRAFT, Story.REPORT));
        clickWords("employs");
        // Given to the model directly, so that the editor's pause does not start.
        fx(() -> model().edited(Story.DRAFT + "Left"));
        robot.push(KeyCode.ESCAPE);
        await("the save", () -> model().draft().text().endsWith("Left"));
    }

    @Test
    void terminationSavesWithoutTheWindowsThread() throws Exception {
        Session session = workbench.paste(Story.DRAFT, Story.REPORT);
        open(session);
        fx(() -> {
            model().edited(Story.DRAFT + "Last words");
            java.util.concurrent.CompletableFuture.runAsync(window::terminated).join();
        });
        terminated = true;
        try (Session again = workbench.open(session.folder())) {
            assertThat(again.drafts().get(again.drafts().page(0, 1).get(0).id()).text())
                    .endsWith("Last words");
        }
    }

    @Override
    @AfterEach
    void quit() throws Exception {
        if (!terminated) {
            super.quit();
        }
        fx(stage::hide);
    }
}
