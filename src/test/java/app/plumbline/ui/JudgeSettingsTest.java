package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.TinyModels;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class JudgeSettingsTest extends OpenWindow {
    @Test
    void aModelFolderIsSavedOnlyIfItCanBeUsed() throws Exception {
        robot.push(KeyCode.SHORTCUT, KeyCode.COMMA);
        await("the settings", () -> shows(".tab-pane"));
        fx(() -> {
            TabPane tabs = (TabPane) stage.getScene().lookup(".tab-pane");
            tabs.getSelectionModel()
                    .select(tabs.getTabs()
                            .filtered(tab -> tab.getText().equals("Judge"))
                            .get(0));
        });

        picked.add(TinyModels.folder(temp.resolve("unlabelled"), "two", "LABEL_0", "LABEL_1"));
        click("#judge-folder");
        click("Save");
        awaitText(".root", "id2label");
        assertThat(workbench.judges().saved()).isEqualTo("built-in");

        picked.add(TinyModels.folder(temp.resolve("tiny"), "two", "entailment", "other"));
        click("#judge-folder");
        click("Save");
        await("the settings to close", () -> !shows("#judge-folder"));
        assertThat(workbench.judges().saved()).isEqualTo(temp.resolve("tiny").toString());
    }
}
