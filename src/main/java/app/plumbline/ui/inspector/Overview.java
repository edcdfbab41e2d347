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
import app.plumbline.ui.shell.Commands;
import app.plumbline.ui.state.ClaimRow;
import app.plumbline.ui.state.DraftView;
import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the inspector shows while no claim is chosen: how the draft stands as a whole, and what to do next. */
final class Overview {
    private final Commands commands;
    private final Label headline = prose("", "title");
    private final Label advice = prose("", "muted");
    private final Button next = named("next-step", button("", () -> {}, Styles.ACCENT));
    private final VBox waiting = named("tally-open", styled(new VBox(), "panel"));
    private final VBox rest = named("tally-rest", styled(new VBox(), "panel"));
    private final Node standing;
    private final Node empty = styled(
            emptyState(
                    Feather.CROSSHAIR,
                    "No claims yet",
                    "Add a draft, or write or paste its text. Each statement of fact is checked, and its evidence appears here."),
            "inspector-body");

    Overview(Commands commands) {
        this.commands = commands;
        standing = styled(
                column(
                        headline,
                        shownWhen(advice.textProperty().isNotEmpty(), advice),
                        shownWhen(next.textProperty().isNotEmpty(), next),
                        shownWhen(Bindings.isNotEmpty(waiting.getChildren()), waiting),
                        shownWhen(Bindings.isNotEmpty(rest.getChildren()), rest),
                        prose(
                                "Click a tinted claim to see its evidence. J goes to the next open claim, and F1 lists every key.",
                                "hint")),
                "inspector-body");
    }

    /** Updates the same nodes each time, so that its button can be clicked while results stream in. */
    Node of(DraftView view) {
        long open = view.openFlags();
        boolean checked = view.draft().checked();
        if (!view.hasSources()) {
            say(
                    "Add its sources",
                    "The claims are checked against the documents that you give: reports, transcripts, articles, notes.");
            offer("Add sources…", "Add sources…");
        } else if (open > 0) {
            say(
                    Words.count(open, "claim") + (open == 1 ? " needs" : " need") + " a look",
                    checked ? "" : "So far: the check has not finished.");
            offer("Start with the riskiest", "Next open claim");
        } else if (checked) {
            boolean passes = view.gate().filter(Outcome.PassGate::passed).isPresent();
            say(
                    "No open flags",
                    passes
                            ? "Every flagged claim is fixed or decided."
                            : "Every flag has a decision, but the draft does not pass yet. "
                                    + view.gate()
                                            .map(Outcome.PassGate::explanation)
                                            .orElse(""));
            offer("Export a report…", "Export…");
        } else {
            say("Not fully checked yet", "Claims take their colour as results arrive.");
            next.setText("");
        }
        tally(waiting, "Waiting for you", view.rows().stream().filter(ClaimRow::open));
        tally(
                rest,
                open > 0 ? "The rest" : "The whole draft",
                view.rows().stream().filter(row -> !row.open()));
        return view.draft().claims().isEmpty() ? empty : standing;
    }

    private void say(String title, String detail) {
        headline.setText(title);
        advice.setText(detail);
    }

    private void offer(String words, String command) {
        next.setText(words);
        next.setOnAction(event -> commands.run(command));
    }

    private static void tally(VBox panel, String heading, Stream<ClaimRow> rows) {
        panel.getChildren().clear();
        rows.collect(Collectors.groupingBy(ClaimRow::look, () -> new EnumMap<>(Look.class), Collectors.counting()))
                .forEach((look, count) -> panel.getChildren()
                        .add(row(styled(look.badge(), "plain"), spacer(), line(count.toString(), "strong"))));
        if (!panel.getChildren().isEmpty()) {
            panel.getChildren().add(0, line(heading, "eyebrow"));
        }
    }
}
