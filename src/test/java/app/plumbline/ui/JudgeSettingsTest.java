package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.TinyModels;
import org.junit.jupiter.api.Test;

class JudgeSettingsTest extends OpenWindow {
    @Test
    void aModelFolderIsSavedOnlyIfItCanBeUsed() throws Exception {
        showSettings("Judge");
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
