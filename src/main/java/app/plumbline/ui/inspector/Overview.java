package app.plumbline.ui.inspector;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Outcome;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.state.ClaimRow;
import app.plumbline.ui.state.DraftView;
import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the inspector shows while no claim is chosen: how the draft stands as a whole. */
final class Overview {
    private final Label headline = prose("", "title");
    private final Label gate = prose("", "muted");
    private final VBox tally = styled(new VBox(), "panel");
    private final BooleanProperty anyOpen = new SimpleBooleanProperty();
    private final Node standing;
    private final Node empty = styled(
            emptyState(
                    Feather.CROSSHAIR,
                    "No claims yet",
                    "Once the draft has claims, choose one to see what the sources say about it."),
            "inspector-body");

    Overview(Runnable startReview) {
        standing = styled(
                column(
                        headline,
                        shownWhen(gate.textProperty().isNotEmpty(), gate),
                        tally,
                        shownWhen(
                                anyOpen,
                                named("start-review", button("Start with the riskiest", startReview, Styles.ACCENT))),
                        prose(
                                "Click a tinted claim to see its evidence. J goes to the next open claim, and F1 lists every key.",
                                "hint")),
                "inspector-body");
    }

    /** Updates the same nodes each time, so that its button can be clicked while results stream in. */
    Node of(DraftView view) {
        long open = view.openFlags();
        anyOpen.set(open > 0);
        if (open > 0) {
            headline.setText(Words.count(open, "claim") + (open == 1 ? " needs" : " need") + " a look");
        } else {
            headline.setText(view.draft().checked() ? "No open flags" : "Not fully checked yet");
        }
        gate.setText(view.gate().map(Outcome.PassGate::explanation).orElse(""));
        tally.getChildren().clear();
        view.rows().stream()
                .collect(Collectors.groupingBy(ClaimRow::look, () -> new EnumMap<>(Look.class), Collectors.counting()))
                .forEach((look, count) -> tally.getChildren()
                        .add(row(styled(look.badge(), "plain"), spacer(), line(count.toString(), "strong"))));
        return view.draft().claims().isEmpty() ? empty : standing;
    }
}
