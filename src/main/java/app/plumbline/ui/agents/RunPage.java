package app.plumbline.ui.agents;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.ClaimResult;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.ui.kit.ActionBar;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.agents.ProjectLogs;
import app.plumbline.workbench.agents.RunView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One answer: its run as a timeline, and its claims beside that. */
final class RunPage implements Page {
    private final Shell shell;
    private final LogPage log;
    private final ClaimPanel claims;
    private final VBox view;
    private final Runnable stopListening;

    RunPage(Shell shell, LogPage log, String logName, RunView run) {
        this.shell = shell;
        this.log = log;
        ProjectLogs logs = shell.session().logs();
        LoggedAnswer answer = run.answer();
        Consumer<RunView> replace = newer -> {
            if (shell.page().get().equals(this)) {
                shell.show(new RunPage(shell, log, logName, newer));
            }
        };
        var timeline = new Timeline(run, this::choose);
        claims = new ClaimPanel(run, timeline);
        Button steps = rigid(named(
                "check-steps",
                button("Check every step", () -> shell.background().follow(() -> logs.checkSteps(run.id()), replace))));
        steps.setDisable(run.stepsChecked() || answer.own().isEmpty());
        Button review = rigid(named(
                "review-answer",
                button(
                        "Review as a draft",
                        () -> shell.background()
                                .get(() -> logs.review(run.id()), draft -> shell.openDraft(draft, () -> {})))));
        steps.setTooltip(new Tooltip("Finds the step at which an error first enters"));
        review.setTooltip(new Tooltip("Makes a draft of the answer, where its claims can be decided and signed"));
        review.setDisable(answer.text().isBlank());
        String about = Words.dotted(
                Objects.toString(answer.model(), ""),
                Objects.toString(answer.run().category(), ""),
                Optional.ofNullable(answer.time()).map(Words::time).orElse(""));
        view = new VBox(
                new ActionBar(
                        row(
                                named(
                                        "run-back",
                                        iconButton(
                                                Feather.ARROW_LEFT,
                                                "Back to " + logName + " (Esc)",
                                                () -> shell.show(log))),
                                line(answer.id(), "strong")),
                        steps,
                        review),
                timeline.view());
        if (!about.isEmpty()) {
            view.getChildren().add(1, styled(row(line(about, "hint")), "banner"));
        }
        List.of(view, claims.view()).forEach(part -> part.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed));
        stopListening = shell.project()
                .onChange(
                        event -> event instanceof Event.LogsChanged
                                && run.results().isEmpty(),
                        () -> shell.background().get(() -> logs.view(run.id()), newer -> {
                            if (!newer.results().isEmpty()) {
                                replace.accept(newer);
                            }
                        }));
    }

    private void choose(int step, ClaimResult claim) {
        claims.choose(step, claim);
    }

    private void pressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            key.consume();
            shell.show(log);
        }
    }

    @Override
    public String key() {
        return log.key();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Optional<Node> side() {
        return Optional.of(claims.view());
    }

    @Override
    public void focus() {
        view.requestFocus();
        // Scrolling to a step needs the page at its real size.
        Platform.runLater(claims::focus);
    }

    @Override
    public void left() {
        stopListening.run();
    }
}
