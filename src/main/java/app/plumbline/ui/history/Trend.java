package app.plumbline.ui.history;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.history.CitationHistory;
import app.plumbline.ui.kit.Panels;
import app.plumbline.ui.kit.Words;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The history's totals, and its chart by month. */
final class Trend {
    private final ScrollPane trend = named("trend", scrolling(emptyState(Feather.CLOCK, "Counting citations…", "")));
    private final ComboBox<TrendChart.Measure> measure = named(
            "measure", choice(List.of(TrendChart.Measure.values()), TrendChart.Measure.ALL, TrendChart.Measure::label));
    private Optional<CitationHistory> shown = Optional.empty();

    Trend() {
        trend.setAccessibleText("Trend");
        measure.setAccessibleText("What the chart shows");
        measure.valueProperty().addListener((property, before, now) -> shown.ifPresent(this::show));
    }

    Node view() {
        return trend;
    }

    void show(CitationHistory history) {
        shown = Optional.of(history);
        boolean own = !history.ownDomains().isEmpty();
        if (history.answers() == 0) {
            Panels.fill(
                    trend,
                    emptyState(
                            Feather.TRENDING_UP,
                            "No citations yet",
                            "Add an agent's log to the project, import a file of citation records, or pull them from an API."));
            return;
        }
        CitationHistory.Fates all = history.citations();
        Node tiles = Panels.tiles(
                Panels.tile("Citations", Words.number(all.total()), "in " + Words.count(history.answers(), "answer")),
                Panels.tile(
                        "Hold up",
                        all.checked() == 0 ? "–" : Words.percent((double) all.supports() / all.checked()),
                        "of " + Words.count(all.checked(), "checked citation")),
                Panels.tile(
                        "Yours",
                        own && all.total() > 0 ? Words.percent((double) history.ownCitations() / all.total()) : "–",
                        own ? String.join(", ", history.ownDomains()) : "Set up “Your site” first"),
                Panels.tile(
                        "Missed prompts",
                        own ? Words.number(history.missedPrompts().size()) : "–",
                        "cite others and never you"));
        measure.setVisible(own);
        VBox panel = styled(
                new VBox(
                        row(line("By month and model", "eyebrow"), spacer(), measure),
                        TrendChart.of(history, own ? measure.getValue() : TrendChart.Measure.ALL)),
                "panel");
        if (history.undated() > 0) {
            panel.getChildren()
                    .add(prose(
                            "Not in the chart: " + Words.count(history.undated(), "answer") + " without a date.",
                            "hint"));
        }
        Panels.fill(trend, styled(new VBox(tiles, panel), "page-body"));
    }
}
