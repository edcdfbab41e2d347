package app.plumbline.ui.services;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.review.Draft;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.services.Destination;
import app.plumbline.workbench.services.Estimate;
import app.plumbline.workbench.services.RemoteServices;
import app.plumbline.workbench.services.UsageRow;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Which services are on, and what they have been asked and have cost this month. */
final class UsagePage implements Page {
    static final String TITLE = "Services and usage";

    private final Shell shell;
    private final RemoteServices remote;
    private final VBox body = named("usage", styled(new VBox(14), "page-body"));
    private final Node view = new VBox(
            styled(
                    row(
                            line(TITLE, "strong"),
                            spacer(),
                            button("Refresh", this::refresh),
                            button("Forget kept replies", this::forget)),
                    "page-bar"),
            growing(scrolling(body)));
    private final VBox estimates = new VBox(14);
    private final Runnable stop;

    UsagePage(Shell shell) {
        this.shell = shell;
        remote = shell.services().workbench().remote();
        stop = remote.listen(() -> shell.background().onWindow(this::refresh));
        refresh();
    }

    @Override
    public String key() {
        return TITLE;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void left() {
        stop.run();
    }

    private void refresh() {
        shell.background().get(remote::usage, this::show);
    }

    private void show(List<UsageRow> rows) {
        String on = remote.destinations().stream().map(Destination::describe).collect(Collectors.joining("\n"));
        body.getChildren()
                .setAll(
                        prose(
                                on.isEmpty()
                                        ? "No service is on, so checks send nothing anywhere. Services are turned on in Settings."
                                        : on),
                        line("This month", "strong"),
                        rows.isEmpty()
                                ? prose("No service has been called.", "muted")
                                : table(
                                        UsageRow.HEADINGS,
                                        rows.stream().map(UsageRow::cells).toList()));
        if (shell.hasDraft().getValue()) {
            Draft draft = shell.draft().draft();
            shell.background()
                    .get(
                            () -> estimate(draft),
                            costs -> estimates
                                    .getChildren()
                                    .setAll(
                                            line("Estimate for “" + draft.title() + "”", "strong"),
                                            table(Estimate.HEADINGS, costs),
                                            prose(
                                                    "For one whole check, from the draft's present results. Kept replies make it cheaper. A claim that would pass the cap is left as “Could not check”.",
                                                    "muted")));
            body.getChildren().add(estimates);
        }
    }

    private List<List<String>> estimate(Draft draft) {
        Estimate estimate = remote.opinions().estimate();
        draft.result().ifPresent(result -> result.claims().forEach(estimate::add));
        return estimate.rows();
    }

    private void forget() {
        shell.background().run(remote::forgetReplies, () -> shell.dialogs().notice("The kept replies are removed."));
    }

    private static Node table(List<String> headings, List<List<String>> rows) {
        GridPane grid = new GridPane();
        grid.setHgap(24);
        grid.setVgap(8);
        grid.addRow(0, headings.stream().map(heading -> line(heading, "muted")).toArray(Node[]::new));
        rows.forEach(cells -> grid.addRow(
                grid.getRowCount(), cells.stream().map(cell -> line(cell)).toArray(Node[]::new)));
        return grid;
    }
}
