package app.plumbline.ui.agents;

import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Provenance;
import app.plumbline.model.RunStep;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Words;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What a step holds, other than a model's checked words. Long texts and long lists start folded. */
final class StepText {
    private static final int SHORT = 260;
    private static final int MOST_SOURCES = 4;

    private StepText() {}

    static List<Node> of(RunStep step) {
        if (!step.text().isBlank()) {
            return List.of(folded(step.text(), step.kind() == RunStep.Kind.TOOL_CALL));
        }
        if (step.material().isEmpty()) {
            return step.kind() == RunStep.Kind.TOOL_CALL ? List.of() : List.of(line("Empty", "hint"));
        }
        VBox sources = column();
        step.material().stream().limit(MOST_SOURCES).map(StepText::source).forEach(sources.getChildren()::add);
        if (step.material().size() > MOST_SOURCES) {
            sources.getChildren()
                    .add(link(
                            "Show all " + step.material().size() + " sources",
                            () -> sources.getChildren()
                                    .setAll(step.material().stream()
                                            .map(StepText::source)
                                            .toList())));
        }
        return List.of(sources);
    }

    private static Node source(RunStep.Material material) {
        Provenance provenance = material.provenance();
        String text = material.text().strip();
        String about = Words.dotted(
                Objects.toString(material.id(), ""),
                Words.oneLine(provenance.title()),
                provenance.domain().orElse(""),
                material.excerpt() && !text.isEmpty() ? "an excerpt" : "");
        var source = new VBox(
                2,
                text.isEmpty()
                        ? Look.UNCHECKED.badge("Its text is not in the log")
                        : folded(text, text.startsWith("{") || text.startsWith("[")));
        if (!about.isEmpty()) {
            source.getChildren().add(0, line(about, "hint"));
        }
        return source;
    }

    private static Node folded(String text, boolean code) {
        String line = Words.oneLine(text.substring(0, Math.min(text.length(), 4 * SHORT)));
        var box = new VBox(
                2,
                prose(line.length() > SHORT ? line.substring(0, SHORT) + "…" : line, code ? "step-code" : "step-text"));
        if (line.length() > SHORT || text.length() > 4 * SHORT) {
            box.getChildren().add(link("Show all", () -> {
                var whole = styled(Overlay.area(14), "code");
                whole.setText(text);
                whole.setEditable(false);
                whole.setAccessibleText("The whole text");

                box.getChildren().setAll(whole);
                whole.requestFocus();
            }));
        }
        return box;
    }
}
