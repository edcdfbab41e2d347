package app.plumbline.ui.references;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;
import static app.plumbline.ui.kit.Widgets.watch;

import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Lookup;
import app.plumbline.references.Notice;
import app.plumbline.references.Reference;
import app.plumbline.references.Status;
import app.plumbline.references.Work;
import app.plumbline.references.write.Interchange;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Banner;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.references.CitedPapers;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The open draft's references, or a file's, each with its status. */
final class ReferencesPage implements Page {
    static final String TITLE = "References";

    private final ReferenceActions actions;
    private final ReferenceDetails details;
    private final TableView<CheckedReference> table = named("references-table", growing(new TableView<>()));
    private final CheckBox flaggedOnly = named("references-flagged", rigid(new CheckBox("Flagged only")));
    private final Label subject = line("", "muted");
    private final VBox banners = named("references-summary", new VBox());
    private final MenuButton more = named("references-more", rigid(styled(new MenuButton("More"), Styles.FLAT)));
    private final VBox view;

    ReferencesPage(Shell shell) {
        actions = new ReferenceActions(shell);
        details = new ReferenceDetails(actions);
        table.setAccessibleText(TITLE);
        table.setFixedCellSize(32);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(prose("No entry is flagged.", "muted"));
        table.getColumns()
                .addAll(List.of(
                        fixed(textColumn("No.", 0, entry -> String.valueOf(entry.number())), 56),
                        fixed(statusColumn(), 158),
                        fixed(textColumn("Remarks", 0, ReferencesPage::remarks), 124),
                        textColumn("Entry", 400, entry -> describe(entry.reference()))));
        table.getColumns().forEach(column -> column.setSortable(false));
        watch(table.getSelectionModel().selectedItemProperty(), details::show);
        ObservableValue<Boolean> any =
                actions.checked().map(checked -> !checked.entries().isEmpty());
        HBox bar = styled(
                row(
                        rigid(line(TITLE, "strong")),
                        subject,
                        spacer(),
                        shownWhen(actions.checked().map(CheckedBibliography::asked), flaggedOnly),
                        more,
                        shownWhen(
                                any,
                                named(
                                        "references-look-up",
                                        rigid(button("Look up…", actions::lookUp, Styles.ACCENT))))),
                "page-bar");
        Node empty = growing(emptyState(
                Feather.BOOK_OPEN,
                "No references here",
                "A draft's list is found under a heading such as “References” or “Bibliography”. You can also check a BibTeX, RIS, CSL-JSON or text file.",
                named("references-open", button("Open a file…", actions::openFile))));
        view = new VBox(bar, banners, shownWhen(any, table), shownWhen(any.map(some -> !some), empty));
        watch(actions.checked(), this::fill);
        // The table cannot take the keyboard until it has something to show.
        table.visibleProperty().addListener((property, before, visible) -> focus());
        flaggedOnly.setOnAction(event -> fill(actions.checked().get()));
        actions.reload();
    }

    static Look look(CheckedReference entry) {
        return entry.problem()
                ? Look.CONTRADICTED
                : switch (entry.lookup().status()) {
                    case OK -> Look.SUPPORTED;
                    case SUGGESTION -> Look.NOT_FOUND;
                    case NO_DOI -> Look.SET_ASIDE;
                    default -> entry.lookup().equals(Lookup.NOT_ASKED) ? Look.PENDING : Look.UNCHECKED;
                };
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
    public Optional<Node> side() {
        return Optional.of(details.view());
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    private void fill(CheckedBibliography checked) {
        subject.setText(actions.title());
        CheckedReference chosen = table.getSelectionModel().getSelectedItem();
        table.getItems()
                .setAll(checked.entries().stream()
                        .filter(entry -> !flaggedOnly.isSelected()
                                || look(entry).isProblem()
                                || !entry.remarks().isEmpty())
                        .toList());
        table.getItems().stream()
                .filter(entry -> chosen == null || entry.number() >= chosen.number())
                .findFirst()
                .ifPresentOrElse(table.getSelectionModel()::select, table.getSelectionModel()::selectFirst);
        banners.getChildren().clear();
        if (!checked.entries().isEmpty()) {
            Look look = checked.problems() > 0
                    ? Look.CONTRADICTED
                    : !checked.asked()
                            ? Look.PENDING
                            : checked.count(Status.NOT_CHECKED) > 0 ? Look.UNCHECKED : Look.SUPPORTED;
            banners.getChildren()
                    .add(Banner.of(
                            look,
                            checked.asked()
                                    ? checked.summary()
                                    : Words.count(checked.entries().size(), "reference")
                                            + " found. Nothing has been sent anywhere."));
        }
        checked.unlistedLine().ifPresent(words -> banners.getChildren().add(Banner.of(Look.NOT_FOUND, words)));
        List<CheckedReference> identified = checked.entries().stream()
                .filter(entry -> entry.lookup().identified().isPresent())
                .toList();
        List<CheckedReference> usable = identified.stream()
                .filter(entry -> CitedPapers.usable(entry).isPresent() && entry.duplicateOf() == null)
                .toList();
        more.getItems()
                .setAll(
                        item(
                                "Rewrite all from their records…",
                                actions.editable() && !identified.isEmpty(),
                                () -> actions.fixAll(identified)),
                        item(
                                "Add the cited works to the sources…",
                                !usable.isEmpty(),
                                () -> actions.addSources(usable)));
        for (Interchange format : Interchange.values()) {
            more.getItems()
                    .add(item(
                            "Export " + format.title() + "…",
                            !checked.entries().isEmpty(),
                            () -> actions.export(format)));
        }
        more.getItems().add(item("Open a file of references…", true, actions::openFile));
    }

    static MenuItem item(String words, boolean enabled, Runnable action) {
        var item = new MenuItem(words);
        item.setDisable(!enabled);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Who, when and what come first, since the column cuts the rest off. */
    private static String describe(Reference reference) {
        Work work = reference.parsed();
        String who = work.authors().isEmpty()
                ? ""
                : work.authors().get(0).family() + (work.authors().size() > 1 || work.etAl() ? " et al." : "");
        return work.title().isEmpty()
                ? reference.input()
                : Words.dotted((who + " " + Objects.toString(work.year(), "")).strip(), work.title());
    }

    private static String remarks(CheckedReference entry) {
        List<String> words = new ArrayList<>();
        entry.lookup().notices().stream()
                .map(Notice::kind)
                .limit(1)
                .filter(kind -> !entry.problem() || entry.lookup().status().alarm())
                .map(Words::of)
                .forEach(words::add);
        entry.lookup().pageMismatch().ifPresent(pages -> words.add("Pages differ"));
        Optional.ofNullable(entry.duplicateOf()).ifPresent(number -> words.add("Repeats " + number));
        if (!entry.reference().cited()) {
            words.add("Never cited");
        }
        return words.isEmpty()
                ? (entry.remarks().size() > entry.lookup().notices().size() ? "Details differ" : "")
                : String.join(", ", words);
    }

    private static <T> TableColumn<CheckedReference, T> fixed(TableColumn<CheckedReference, T> column, double width) {
        column.setMinWidth(width);
        column.setMaxWidth(width);
        return column;
    }

    private static TableColumn<CheckedReference, CheckedReference> statusColumn() {
        var column = new TableColumn<CheckedReference, CheckedReference>("Status");
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setReorderable(false);
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable CheckedReference entry, boolean empty) {
                super.updateItem(entry, empty);
                setGraphic(entry == null ? null : look(entry).badge(entry.headline()));
                setAccessibleText(entry == null ? null : entry.headline());
            }
        });
        return column;
    }
}
