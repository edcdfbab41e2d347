package app.plumbline.ui.sources;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;
import static app.plumbline.ui.kit.Widgets.watch;

import app.plumbline.review.BlastRadius;
import app.plumbline.review.SourceChange;
import app.plumbline.review.SourceEntry;
import app.plumbline.ui.kit.ActionBar;
import app.plumbline.ui.kit.Listings;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.LookCell;
import app.plumbline.ui.kit.Rows;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.ui.text.DiffView;
import app.plumbline.workbench.Freshness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How a source has changed, and its blast radius: the claims, drafts and signatures that rest on it. */
record ChangesPage(String key, Node view) implements Page {
    private record History(SourceEntry entry, List<SourceChange> changes, BlastRadius now) {}

    private record Resting(BlastRadius.Affected draft, BlastRadius.Resting claim) {}

    static void open(Shell shell, String source) {
        Freshness freshness = shell.session().freshness();
        shell.background()
                .get(
                        () -> new History(
                                shell.session().sources().entry(source),
                                freshness.changes(source),
                                freshness.blastRadius(source)),
                        history -> shell.show(new ChangesPage(SourcePage.key(source), draw(shell, history))));
    }

    private static Node draw(Shell shell, History history) {
        var bar = new ActionBar(row(
                iconButton(
                        Feather.ARROW_LEFT,
                        "Back to the source",
                        () -> SourcePage.open(shell, history.entry().id())),
                line("Changes to " + history.entry().provenance().title(), "strong")));
        Label summary = named("blast-radius", prose(""));
        TableView<Resting> table = growing(table(shell));
        VBox body = growing(new VBox(12));
        body.setPadding(new Insets(16, 20, 16, 20));
        if (history.changes().isEmpty()) {
            body.getChildren().add(prose("This source has not changed since it was added.", "muted"));
            show(history.now(), "What rests on it now: ", summary, table);
        } else {
            DiffView diff = new DiffView();
            ComboBox<SourceChange> which =
                    choice(history.changes(), history.changes().get(0), change -> "Changed " + Words.time(change.at()));
            which.setAccessibleText("Which change");
            watch(which.valueProperty(), change -> {
                show(change.radius(), "What rested on it before this change: ", summary, table);
                shell.background()
                        .get(() -> DiffView.prepare(shell.session().freshness().diff(change)), diff::show);
            });
            bar.add(rigid(which));
            Region changes = diff.view();
            changes.setPrefHeight(260);
            body.getChildren().add(changes);
        }
        body.getChildren().addAll(summary, table);
        return new VBox(bar, body);
    }

    private static void show(BlastRadius radius, String lead, Label summary, TableView<Resting> table) {
        String signed = radius.drafts().stream()
                .filter(draft -> !draft.signers().isEmpty())
                .map(draft -> " “" + draft.title() + "” was signed by " + String.join(" and ", draft.signers()) + ".")
                .collect(Collectors.joining());
        summary.setText(lead + Words.count(radius.claims(), "claim") + " in "
                + Words.count(radius.drafts().size(), "draft")
                + (radius.signatures() == 0 ? "" : ", and " + Words.count(radius.signatures(), "signature")) + "."
                + signed);
        table.getItems()
                .setAll(radius.drafts().stream()
                        .flatMap(draft -> draft.claims().stream().map(claim -> new Resting(draft, claim)))
                        .toList());
    }

    private static TableView<Resting> table(Shell shell) {
        TableView<Resting> table = Listings.table(
                "resting-claims",
                "Claims that rest on this source",
                "No claim rests on this source.",
                List.of(
                        LookCell.column(
                                "Verdict then",
                                (Resting row) -> Optional.ofNullable(row.claim().verdict())
                                        .map(Look::of)
                                        .orElse(Look.SET_ASIDE)),
                        textColumn(
                                "Claim", 460, row -> Words.oneLine(row.claim().text())),
                        textColumn("Draft", 180, row -> row.draft().title()),
                        Rows.fixed(
                                84, textColumn("Decided", 0, row -> row.claim().decided() ? "Yes" : "No"))));
        styled(table, "framed").setPrefHeight(220);
        Rows.opening(
                table,
                row -> shell.openDraft(
                        row.draft().draft(),
                        () -> shell.draft().choose(row.claim().claim())));
        return table;
    }
}
