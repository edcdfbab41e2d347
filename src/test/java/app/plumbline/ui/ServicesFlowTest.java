package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.llm.StandIn;
import app.plumbline.workbench.services.Destination;
import app.plumbline.workbench.services.MemoryVault;
import app.plumbline.workbench.services.RemoteServices;
import app.plumbline.workbench.services.Setup;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ServicesFlowTest extends OpenWindow {
    private static final String RIGHT = "The Tern ferry carried 4,187 passengers in 2019.";

    @Test
    void aModelIsSetUpShownInTheStatusBarAndRewritesASentence() throws Exception {
        var vault = new MemoryVault();
        RemoteServices remote = RemoteServices.at(workbench.home(), vault, Map.of());
        try (var server = new StandIn()) {
            server.says(data -> data.has("claim") ? StandIn.grade(data, 0.95, 0) : StandIn.written(RIGHT));
            open(workbench.paste("The Tern ferry carried 9,000 passengers in 2019.", RIGHT));
            assertThat(read(() -> shows("#leaving"))).isFalse();

            robot.push(KeyCode.SHORTCUT, KeyCode.COMMA);
            await("the settings", () -> shows(".dialog-sheet .tab-pane"));
            fx(() -> {
                TabPane tabs = (TabPane) stage.getScene().lookup(".dialog-sheet .tab-pane");
                tabs.getSelectionModel()
                        .select(tabs.getTabs()
                                .filtered(tab -> tab.getText().equals("Language model"))
                                .get(0));
            });
            await("the providers", () -> shows("#model-provider"));
            fx(() -> {
                ((ComboBox<?>) stage.getScene().lookup("#model-provider"))
                        .getSelectionModel()
                        .select(1);
                Map.of("#model-model", "tiny", "#model-url", server.url(), "#model-key", StandIn.KEY)
                        .forEach((id, text) -> ((TextField) stage.getScene().lookup(id)).setText(text));
            });
            click("#model-test");
            awaitText("#model-outcome", "answered properly");
            click("Save");
            awaitText("#leaving", "local server");
            assertThat(vault.keys).containsValue(StandIn.KEY);

            fx(() -> model().choose(row("9,000").id()));
            command("Rewrite the sentence");
            awaitText("#written", "Citations");
            click("Use this sentence");
            await("the new sentence", () -> model().text().get().equals(RIGHT));
            settle();

            click("#leaving");
            awaitText("#usage", "200 tokens");
            awaitText("#usage", "Estimate for");
            remote.declare("elsewhere", () -> List.of(new Destination("A service", "example.org", "claims")));
            remote.changed();
            awaitText("#leaving", "Text leaves this computer");
        }
    }

    @Test
    void askingTheSourcesLeadsToTheSettingsUntilThereIsAModel() throws Exception {
        RemoteServices remote = RemoteServices.at(workbench.home(), new MemoryVault(), Map.of());
        try (var server = new StandIn()) {
            server.says(data -> StandIn.written(RIGHT));
            open(workbench.paste(RIGHT, RIGHT));

            command("ask the sources");
            click("Set one up…");
            await("the model's settings", () -> shows("#model-provider"));
            click("#sheet-close");

            String provider =
                    Setup.providers().keySet().stream().skip(1).findFirst().orElseThrow();
            remote.opinions()
                    .save(
                            new Setup(
                                    Setup.Kind.MODEL,
                                    Map.of(
                                            Setup.Field.PROVIDER,
                                            provider,
                                            Setup.Field.MODEL,
                                            "tiny",
                                            Setup.Field.URL,
                                            server.url())),
                            StandIn.KEY);
            command("ask the sources");
            await("the question", () -> shows("#answer"));
            type("How many passengers did the Tern ferry carry?");
            click("#sheet-ok");
            awaitText("#written", "Checked and supported");
        }
    }
}
