package app.plumbline.ui.draft;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;
import static app.plumbline.ui.kit.Widgets.watch;

import app.plumbline.review.ReviewedClaim;
import app.plumbline.ui.kit.LookCell;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.state.ClaimRow;
import app.plumbline.ui.state.DraftModel;
import app.plumbline.ui.state.DraftView;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The draft's claims as a list that can be filtered and searched. */
final class ClaimsTable {
    private static final double ROW_HEIGHT = 28;
    private static final double STATUS_WIDTH = 112;

    private final DraftModel model;
    private final TableView<ClaimRow> table = named("claims-table", new TableView<>());
    private final ComboBox<ClaimFilter> filter =
            named("claims-filter", choice(List.of(ClaimFilter.values()), ClaimFilter.CLAIMS, ClaimFilter::label));
    private final TextField search = named("claims-search", new TextField());
    private final Label count = named("claims-count", line("", "hint"));
    private final Label nothing = prose("", "muted");
    private final Button aside = named("show-set-aside", link("", () -> filter.setValue(ClaimFilter.SET_ASIDE)));
    private boolean updating;

    ClaimsTable(DraftModel model) {
        this.model = model;
        filter.setAccessibleText("Filter claims");
        search.setAccessibleText("Search claims");
        search.setPromptText("Search");
        search.setMinWidth(70);
        filter.setMinWidth(110);
        search.setOnAction(event -> focus());
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
        });
        table.setAccessibleText("Claims");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setPlaceholder(nothing);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getColumns()
                .addAll(List.of(
                        LookCell.column("Verdict", ClaimRow::look),
                        textColumn("Claim", 400, row -> Words.oneLine(row.text())),
                        standingColumn()));
        table.getColumns().forEach(column -> column.setSortable(false));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (row != null && !updating) {
                model.choose(row.id());
            }
        });
        watch(model.view(), view -> fill());
        watch(filter.valueProperty(), value -> fill());
        watch(search.textProperty(), text -> fill());
        watch(model.chosen().map(row -> row.map(ClaimRow::id).orElse(0)), id -> {
            selectChosen();
            scrollToSelected();
        });
    }

    Region view() {
        HBox bar = styled(
                row(filter, rigid(count), shownWhen(aside.textProperty().isNotEmpty(), rigid(aside)), spacer(), search),
                "claims-bar");
        return new VBox(bar, growing(table));
    }

    void focus() {
        table.requestFocus();
    }

    void focusFilter() {
        filter.requestFocus();
    }

    void search() {
        search.requestFocus();
    }

    private void fill() {
        DraftView view = model.view().get();
        List<ClaimRow> rows = filter.getValue().apply(view.rows(), search.getText());
        boolean all =
                filter.getValue() == ClaimFilter.CLAIMS && search.getText().isBlank();
        int skipped = view.draft().skipped().size();
        count.setText(all ? Words.count(rows.size(), "claim") : rows.size() + " shown");
        aside.setText(all && skipped > 0 ? skipped + " set aside" : "");
        if (!all) {
            nothing.setText(
                    filter.getValue() == ClaimFilter.OPEN && search.getText().isBlank()
                            ? "No flagged claim is waiting for a decision."
                            : "Nothing matches. Change the filter or clear the search.");
        } else {
            nothing.setText(
                    view.draft().checked()
                            ? "No claims found. Sentences that state a fact will be listed here."
                            : "Claims will appear as the draft is read.");
        }
        // Replacing the items redraws every visible row, and most events leave them as they were.
        if (!rows.equals(table.getItems())) {
            updating = true;
            table.getItems().setAll(rows);
            updating = false;
        }
        selectChosen();
    }

    private void selectChosen() {
        int id = model.chosen().get().map(ClaimRow::id).orElse(0);
        List<ClaimRow> rows = table.getItems();
        int index = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).id() == id)
                .findFirst()
                .orElse(-1);
        updating = true;
        if (index < 0) {
            table.getSelectionModel().clearSelection();
        } else if (index != table.getSelectionModel().getSelectedIndex()) {
            table.getSelectionModel().clearAndSelect(index);
        }
        updating = false;
    }

    private void scrollToSelected() {
        int index = table.getSelectionModel().getSelectedIndex();
        if (index >= 0 && table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first == null || last == null || index < first.getIndex() || index >= last.getIndex()) {
                table.scrollTo(Math.max(0, index - 1));
            }
        }
    }

    private static TableColumn<ClaimRow, String> standingColumn() {
        TableColumn<ClaimRow, String> column = textColumn("Status", STATUS_WIDTH, ClaimRow::standing);
        column.setMinWidth(STATUS_WIDTH);
        column.setMaxWidth(STATUS_WIDTH);
        PseudoClass open = PseudoClass.getPseudoClass("open");
        column.setCellFactory(view -> styled(
                new TableCell<ClaimRow, String>() {
                    @Override
                    protected void updateItem(@Nullable String standing, boolean empty) {
                        super.updateItem(standing, empty);
                        setText(standing);
                        pseudoClassStateChanged(
                                open, ReviewedClaim.Status.OPEN.label().equals(standing));
                    }
                },
                "standing"));
        return column;
    }
}
