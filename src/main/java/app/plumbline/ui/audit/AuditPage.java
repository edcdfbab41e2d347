package app.plumbline.ui.audit;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;
import static app.plumbline.ui.kit.Widgets.watch;

import app.plumbline.review.AuditEntry;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Banner;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Who did what and when, newest first, and whether the chain of hashes holds. */
final class AuditPage implements Page {
    static final String TITLE = "Audit log";
    private static final int PAGE = 500;

    private final Shell shell;
    private final TableView<AuditEntry> table = named("audit-table", growing(new TableView<>()));
    private final CheckBox onlyOpenDraft = new CheckBox("Only the open draft");
    private final BooleanProperty more = new SimpleBooleanProperty();
    private final VBox view;

    AuditPage(Shell shell) {
        this.shell = shell;
        table.setAccessibleText("Audit log");
        table.setPlaceholder(prose("Every edit, decision and signature will be listed here.", "muted"));
        table.setFixedCellSize(28);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.getColumns()
                .addAll(List.of(
                        textColumn("No.", 64, entry -> String.valueOf(entry.number())),
                        textColumn("When", 160, entry -> Words.time(entry.at())),
                        textColumn("Who", 140, AuditEntry::actor),
                        textColumn("What", 170, entry -> entry.action().replace('.', ' ')),
                        textColumn("Detail", 400, entry -> Words.oneLine(entry.detail()))));
        table.getColumns().forEach(column -> column.setSortable(false));
        TextArea detail = Overlay.area(4);
        detail.setEditable(false);
        detail.setMinHeight(Region.USE_PREF_SIZE);
        detail.setAccessibleText("The chosen entry in full");
        var chosen = table.getSelectionModel().selectedItemProperty();
        detail.textProperty()
                .bind(chosen.map(entry -> entry.detail() + "\n" + entry.at() + " · SHA-256 " + entry.hash())
                        .orElse(""));
        VBox chain = named("audit-chain", new VBox());
        shell.background()
                .follow(
                        () -> shell.session()
                                .jobs()
                                .submit(
                                        "Verifying the audit log",
                                        progress -> shell.session().audit().firstBreak()),
                        broken -> chain.getChildren()
                                .add(
                                        broken.map(number -> Banner.of(
                                                        Look.CONTRADICTED,
                                                        "The chain is broken: entry " + number
                                                                + " was altered or is missing."))
                                                .orElseGet(
                                                        () -> Banner.of(
                                                                Look.SUPPORTED,
                                                                "The chain is intact: each entry holds the hash of the one before it."))));
        watch(onlyOpenDraft.selectedProperty(), only -> load(Long.MAX_VALUE));
        Button earlier = link(
                "Show earlier entries",
                () -> load(table.getItems().get(table.getItems().size() - 1).number()));
        HBox bar = styled(
                row(
                        line(TITLE, "strong"),
                        spacer(),
                        shownWhen(shell.hasDraft(), onlyOpenDraft),
                        named("export-audit", button("Export CSV", () -> export(shell, "csv"), Styles.FLAT)),
                        button("Export JSON Lines", () -> export(shell, "jsonl"), Styles.FLAT)),
                "page-bar");
        view = new VBox(
                bar,
                chain,
                table,
                shownWhen(more, styled(row(earlier), "claims-bar")),
                shownWhen(chosen.isNotNull(), styled(new VBox(detail), "inspector-foot")));
    }

    static void export(Shell shell, String extension) {
        shell.dialogs()
                .files()
                .save("Export the audit log", "audit-log." + extension)
                .ifPresent(file -> shell.background()
                        .run(
                                () -> shell.session().audit().export(file),
                                () -> shell.dialogs().notice("Exported to " + file)));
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
    public void focus() {
        table.requestFocus();
    }

    private void load(long before) {
        Long draft =
                onlyOpenDraft.isSelected() ? Long.valueOf(shell.draft().draft().id()) : null;
        more.set(false);
        shell.draft()
                .save(() -> shell.background().get(() -> shell.session().audit().page(before, draft, PAGE), entries -> {
                    if (before == Long.MAX_VALUE) {
                        table.getItems().clear();
                    }
                    table.getItems().addAll(entries);
                    more.set(entries.size() == PAGE);
                }));
    }
}
