package app.plumbline.ui.compare;

import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.agents.compare.ModelAnswer;
import app.plumbline.agents.compare.ModelComparison;
import app.plumbline.model.Action;
import app.plumbline.model.Risk;
import app.plumbline.model.Role;
import app.plumbline.ui.kit.Columns;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Panels;
import app.plumbline.ui.kit.Quote;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Banner;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One question's answers side by side, with those that agree next to each other. */
final class AnswerCards {
    private static final double CARD_WIDTH = 230;

    private AnswerCards() {}

    static Node of(ModelComparison comparison, ModelComparison.Choice choice, List<Button> actions) {
        HBox title = row(prose(comparison.query(), "question"), spacer());
        actions.forEach(action -> title.getChildren().add(rigid(action)));
        VBox notes = column(named("winner", verdict(comparison, choice)));
        comparison.warnings().forEach(warning -> notes.getChildren().add(Banner.of(Look.CONTRADICTED, warning)));
        List<Integer> order = Stream.concat(
                        comparison.groups().stream().flatMap(group -> group.answers().stream()),
                        IntStream.range(0, comparison.answers().size()).boxed())
                .distinct()
                .toList();
        Node cards = new Columns(
                CARD_WIDTH,
                order.stream()
                        .map(place -> card(comparison, place, place.equals(choice.winner())))
                        .toList());
        return styled(new VBox(title, notes, cards), "compared");
    }

    /** Green only where the winner can go out as it is. */
    private static Node verdict(ModelComparison comparison, ModelComparison.Choice choice) {
        Integer winner = choice.winner();
        Look look = comparison.isSettledBy(choice.strategy())
                ? Look.SUPPORTED
                : choice.action() == Action.BLOCK ? Look.CONTRADICTED : Look.NOT_FOUND;
        return Banner.of(
                look,
                (winner == null
                                ? "No winner. "
                                : comparison.answers().get(winner).model() + " wins. ") + choice.explanation() + " "
                        + advice(choice.risk(), choice.action()) + ".");
    }

    private static Node card(ModelComparison comparison, int place, boolean wins) {
        ModelAnswer answer = comparison.answers().get(place);
        HBox head = row(line(answer.model(), "strong"), spacer());
        VBox card = styled(
                new VBox(
                        head,
                        prose(answer.text(), "serif"),
                        look(answer.standing()).badge(answer.standing().label()),
                        prose(answer.explanation(), "hint")),
                "panel",
                "answer-card");
        card.setMinWidth(0);
        if (wins) {
            head.getChildren().add(rigid(line("Winner", "badge", "pill", "winner")));
            card.getStyleClass().add("winning");
        }
        card.getChildren().add(prose(advice(answer.risk(), answer.action()), "field-name"));
        if (!answer.statement().isEmpty()) {
            card.getChildren()
                    .addAll(
                            meter("Confidence", answer.confidence()),
                            meter("Evidence", answer.evidence()),
                            meter("Score", answer.score()));
        }
        others(card, "Agrees with ", comparison.agreeingWith(place));
        others(card, "Conflicts with ", comparison.conflictingWith(place));
        answer.citations().forEach(cited -> card.getChildren().add(citation(cited)));
        answer.passages()
                .forEach(passage -> card.getChildren()
                        .add(styled(
                                new VBox(
                                        prose(
                                                passage.source()
                                                        + (passage.role() == Role.SUPPORTING
                                                                ? " supports it"
                                                                : " contradicts it"),
                                                "eyebrow"),
                                        new Quote(passage.quote(), List.of())),
                                "fold")));
        return card;
    }

    private static Node meter(String name, @Nullable Double value) {
        ProgressBar bar = growing(styled(new ProgressBar(value == null ? 0 : value), Styles.SMALL));
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setPrefWidth(40);
        bar.setAccessibleText(name);
        Label label = line(name, "hint");
        label.setMinWidth(70);
        Label figure = line(value == null ? "none" : Words.score(value), "hint");
        figure.setMinWidth(30);
        return row(label, bar, figure);
    }

    private static void others(VBox card, String opening, List<String> models) {
        if (!models.isEmpty()) {
            card.getChildren().add(prose(opening + String.join(", ", models), "hint"));
        }
    }

    private static Node citation(ModelAnswer.Cited cited) {
        String cites = "Cites " + cited.label();
        return switch (cited.finding()) {
            case SUPPORTS -> Panels.note(Look.SUPPORTED, cites + ": holds up");
            case CONTRADICTS -> Panels.note(Look.CONTRADICTED, cites + ": contradicts it");
            case DECORATIVE -> Panels.note(Look.NOT_FOUND, cites + ": decorative");
            case UNAVAILABLE -> Panels.note(Look.UNCHECKED, cites + ": not at hand");
        };
    }

    private static String advice(Risk risk, Action action) {
        return Words.dotted(Words.of(risk) + " risk", Words.of(action));
    }

    private static Look look(ModelAnswer.Standing standing) {
        return switch (standing) {
            case SUPPORTED -> Look.SUPPORTED;
            case CONTRADICTED -> Look.CONTRADICTED;
            case MIXED -> Look.MIXED;
            case INSUFFICIENT -> Look.NOT_FOUND;
            case UNCHECKED, FAILED, UNREADABLE -> Look.UNCHECKED;
            case NO_CLAIM -> Look.SET_ASIDE;
        };
    }
}
