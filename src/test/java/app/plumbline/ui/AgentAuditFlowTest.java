package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.workbench.Sample;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AgentAuditFlowTest extends OpenWindow {
    @Test
    void aWrongFigureLeadsFromTheTableToItsEvidenceAndToWhereItEntered() throws Exception {
        Sample sample = workbench.samples().stream()
                .filter(each -> each.id().equals("agent-audit"))
                .findFirst()
                .orElseThrow();
        fx(() -> window.open(() -> workbench.openSample(sample), shell -> {}));
        awaitText("#log-summary", "17 answers · 9 pass");
        await(
                "the audit",
                () -> !text("#answers").contains("Not checked yet")
                        && text("#answers").contains("Broken record"));
        assertThat(read(() -> text("#answers"))).contains("Contradicted", "Refusal", "Empty answer", "Could not check");

        command("dashboard");
        awaitText("#dashboard", "of 17 checked answers");
        robot.clickOn(read(() -> robot.from(stage.getScene().lookup(".project-tree"))
                .lookup("support-agent.jsonl")
                .<javafx.scene.Node>query()));
        click("#log-charts");
        awaitText("#charts", "wren-small");
        click("#log-answers");
        click("#answer-search");
        type("5120");
        awaitText("#answer-range", "1–1 of 1");
        click("#answers");
        robot.push(KeyCode.ENTER);
        awaitText("#claim-details", "Step 3 contradicts it");
        assertThat(read(() -> text("#timeline"))).contains("Contradicts the claim", "not evidence");

        click("#check-steps");
        awaitText("#first-error", "It first enters at step 6");
        click("#review-answer");
        await("the draft", () -> model().draft().text().contains("$148"));
        settle();
    }
}
