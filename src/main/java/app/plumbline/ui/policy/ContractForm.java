package app.plumbline.ui.policy;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.named;

import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Words;
import java.time.Month;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controls for {@link ContractFields}. */
final class ContractForm {
    private static final List<String> SCALES = List.of("", "thousand", "million", "billion");

    private ContractForm() {}

    static Node of(ContractFields fields) {
        TextArea entities = named("contract-entities", Overlay.area(2));
        entities.textProperty().bindBidirectional(fields.entities);
        ComboBox<Month> month = choice(List.of(Month.values()), Month.JANUARY, Words::of);
        month.valueProperty().bindBidirectional(fields.fiscalYearStart);
        ComboBox<String> scale = choice(SCALES, "", value -> value.isEmpty() ? "As written" : "In " + value + "s");
        scale.valueProperty().bindBidirectional(fields.scale);
        HBox tiers = new HBox(18);
        fields.tiers.forEach((tier, allowed) -> {
            CheckBox box = new CheckBox(Words.of(tier));
            box.selectedProperty().bindBidirectional(allowed);
            tiers.getChildren().add(box);
        });
        return new VBox(
                14,
                field("Who it is about", entities, "One to a line. Put other names after it, with semicolons between."),
                pair(
                        field("Period", text("period", fields.period), "Such as Q3 2024 or FY2025."),
                        field("Fiscal year starts in", month, "")),
                pair(
                        field("Measure", text("metric", fields.metric), "Such as revenue or headcount."),
                        field("Maximum age in days", text("age", fields.maxAgeDays), "Older sources are rejected.")),
                pair(
                        field("Currency", text("currency", fields.currency), "For tables that name none, such as USD."),
                        field("Scale", scale, "")),
                field(
                        "Allowed tiers",
                        tiers,
                        "Primary is the record itself, secondary is reporting on it, and tertiary is a summary."),
                pair(
                        field("Only these domains", text("allowed", fields.allowedDomains), "With commas between."),
                        field("Never these domains", text("blocked", fields.blockedDomains), "")));
    }

    private static TextField text(String name, StringProperty value) {
        TextField text = named("contract-" + name, new TextField());
        text.textProperty().bindBidirectional(value);
        return text;
    }

    private static Node pair(VBox left, VBox right) {
        for (VBox half : List.of(left, right)) {
            growing(half).setPrefWidth(200);
            ((Region) half.getChildren().get(1)).setMaxWidth(Double.MAX_VALUE);
        }
        return new HBox(16, left, right);
    }
}
