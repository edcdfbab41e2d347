package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.ui.kit.Look;
import app.plumbline.ui.sources.SourcePage;
import app.plumbline.workbench.Session;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Supplying, removing and restoring sources, and not losing what was typed into the contract. */
class SourcesFlowTest extends OpenWindow {
    @Test
    void attachesAMissingSourceThenRemovesAndRestoresIt() throws Exception {
        open(workbench.paste(Story.DRAFT.replace("Lisbon.", "Lisbon [2].") + "[2] Port bulletin.\n", Story.REPORT));
        assertThat(read(() -> row("Lisbon").look())).isEqualTo(Look.UNCHECKED);

        picked.add(file("news.md", "# Dock news\n\nHalden opened a shipyard in Lisbon.\n"));
        click("#attach-missing");
        click(".attach-file");
        await("the attached source to count", () -> row("Lisbon").look() == Look.SUPPORTED);

        fx(() -> SourcePage.open(window.shell().orElseThrow(), "news.md"));
        await("the source", () -> shows("#source-text"));
        command("remove the source");
        click("#sheet-ok");
        await("the claim to lose its source", () -> row("Lisbon").look() == Look.UNCHECKED);

        command("restore a removed source");
        click("#sheet-ok");
        await("the restored source to count", () -> row("Lisbon").look() == Look.SUPPORTED);
    }

    @Test
    void closingAsksAboutAnUnsavedContract() throws Exception {
        Session session = workbench.paste(Story.DRAFT, Story.REPORT);
        open(session);
        command("contract and profile");
        await("the contract", () -> shows("#contract-metric"));
        fx(() -> ((TextField) stage.getScene().lookup("#contract-metric")).setText("revenue"));

        robot.push(KeyCode.SHORTCUT, KeyCode.Q);
        click("#sheet-close");
        assertThat(read(stage::isShowing)).isTrue();

        robot.push(KeyCode.SHORTCUT, KeyCode.W);
        click("#sheet-ok");
        await("the welcome screen", () -> shows("#welcome"));
        try (Session again = workbench.open(session.folder())) {
            assertThat(again.policy().contract().metric()).isEqualTo("revenue");
        }
    }
}
