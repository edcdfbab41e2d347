package app.plumbline.ui.agents;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;

import app.plumbline.agents.AnswerQuery;
import app.plumbline.agents.AnswerQuery.Order;
import app.plumbline.agents.AnswerRow;
import app.plumbline.agents.AnswerStatus;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.agents.ProjectLogs;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A log's answers, a page at a time. The project sorts and filters them, so the size of the log does not matter here. */
final class AnswerTable {
    private static final int PAGE = 200;

    private final Shell shell;
    private final long log;
    private final TableView<AnswerRow> table = named("answers", growing(new TableView<>()));
    private final TextField search = named("answer-search", new TextField());
    private final ComboBox<Optional<AnswerStatus>> status = named(
            "answer-status",
            choice(
                    Stream.concat(
                                    Stream.of(Optional.<AnswerStatus>empty()),
                                    Stream.of(AnswerStatus.values()).map(Optional::of))
                            .toList(),
                    Optional.empty(),
                    each -> each.map(AnswerStatus::label).orElse("Every outcome")));
    private final Label range = named("answer-range", line("", "hint"));
    private final Button previous =
            named("answers-previous", iconButton(Feather.CHEVRON_LEFT, "Previous page", () -> turn(-PAGE)));
    private final Button next = named("answers-next", iconButton(Feather.CHEVRON_RIGHT, "Next page", () -> turn(PAGE)));
    private final TableColumn<AnswerRow, String> model = column("Model", 130, Order.MODEL, AnswerRow::model);
    private final TableColumn<AnswerRow, String> category =
            column("Category", 100, Order.CATEGORY, AnswerRow::category);
    private final TableColumn<AnswerRow, String> time = column(
            "Time",
            160,
            Order.TIME,
            row -> Optional.ofNullable(row.time()).map(Words::time).orElse(""));
    private final VBox view;
    private final Latest loads = new Latest();
    private long offset;

    private record Loaded(AnswerQuery query, long offset, List<AnswerRow> rows, long total) {}

    AnswerTable(Shell shell, long log, Consumer<AnswerRow> open) {
        this.shell = shell;
        this.log = log;
        TableColumn<AnswerRow, AnswerRow> outcome = new TableColumn<>("Outcome");
        outcome.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        outcome.setCellFactory(column -> new OutcomeCell());
        outcome.setUserData(Order.OUTCOME);
        outcome.setMinWidth(154);
        outcome.setMaxWidth(154);
        outcome.setReorderable(false);
        TableColumn<AnswerRow, String> supported = column(
                "Supported",
                104,
                Order.SUPPORTED,
                row -> row.claims() == 0 ? "" : row.supported() + " of " + row.claims());
        supported.setMinWidth(104);
        table.getColumns()
                .addAll(List.of(
                        outcome,
                        supported,
                        column("Id", 90, Order.PLACE, AnswerRow::name),
                        column("Question", 220, Order.QUESTION, AnswerRow::question),
                        column("Answer", 280, Order.ANSWER, AnswerRow::answer),
                        model,
                        category,
                        time));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setFixedCellSize(30);
        table.setAccessibleText("Answers");
        table.setPlaceholder(line("", "muted"));
        table.getSortOrder().add(outcome);
        table.setSortPolicy(sorted -> {
            restart();
            return true;
        });
        table.setRowFactory(rows -> {
            TableRow<AnswerRow> row = new TableRow<>();
            row.setOnMouseClicked(click -> Optional.ofNullable(row.getItem())
                    .filter(item -> click.getClickCount() == 2)
                    .ifPresent(open));
            return row;
        });
        table.setOnKeyPressed(
                key -> selected().filter(item -> key.getCode() == KeyCode.ENTER).ifPresent(open));
        search.setPromptText("Search");
        search.setAccessibleText("Search the answers");
        search.setPrefWidth(220);
        search.textProperty().addListener((property, before, now) -> restart());
        status.setAccessibleText("Outcome");
        status.valueProperty().addListener((property, before, now) -> restart());
        view = new VBox(
                styled(
                        row(
                                status,
                                search,
                                line("Enter or a double click opens the run", "hint"),
                                spacer(),
                                rigid(range),
                                previous,
                                next),
                        "claims-bar"),
                table);
    }

    Node view() {
        return view;
    }

    void focus() {
        table.requestFocus();
    }

    void find() {
        search.requestFocus();
    }

    void show(String words) {
        status.setValue(Optional.empty());
        search.setText(words);
    }

    private Optional<AnswerRow> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    private void restart() {
        offset = 0;
        load();
    }

    private void turn(int by) {
        offset = Math.max(0, offset + by);
        table.scrollTo(0);
        load();
    }

    void load() {
        loads.run(done -> {
            TableColumn<AnswerRow, ?> by =
                    table.getSortOrder().isEmpty() ? null : table.getSortOrder().get(0);
            var query = new AnswerQuery(
                    status.getValue().orElse(null),
                    search.getText(),
                    by == null ? Order.OUTCOME : (Order) by.getUserData(),
                    by != null && by.getSortType() == TableColumn.SortType.DESCENDING);
            long from = offset;
            ProjectLogs logs = shell.session().logs();
            Latest.load(
                    shell,
                    () -> new Loaded(
                            query,
                            from,
                            logs.page(log, query, from, PAGE + 1),
                            logs.get(log).answers()),
                    this::fill,
                    done);
        });
    }

    private void fill(Loaded loaded) {
        List<AnswerRow> rows =
                loaded.rows().subList(0, Math.min(PAGE, loaded.rows().size()));
        if (!rows.equals(table.getItems())) {
            // Until the user moves it, the selection stays on the worst answer.
            long chosen = selected()
                    .filter(row -> table.getSelectionModel().getSelectedIndex() > 0)
                    .map(AnswerRow::id)
                    .orElse(-1L);
            table.getItems().setAll(rows);
            table.getSelectionModel()
                    .select(IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).id() == chosen)
                            .findFirst()
                            .orElse(0));
        }
        if (!loaded.query().filters() && loaded.query().order() == Order.OUTCOME) {
            List.of(model, category, time)
                    .forEach(column -> column.setVisible(IntStream.range(0, rows.size())
                            .anyMatch(i -> !column.getCellData(i).isEmpty())));
        }
        table.setPlaceholder(line("No answer matches.", "muted"));
        boolean more = loaded.rows().size() > PAGE;
        long last = loaded.offset() + rows.size();
        String of = !loaded.query().filters()
                ? String.format(Locale.ENGLISH, "%,d", loaded.total())
                : more ? "more" : String.format(Locale.ENGLISH, "%,d", last);
        range.setText(
                rows.isEmpty() ? "" : String.format(Locale.ENGLISH, "%,d–%,d of %s", loaded.offset() + 1, last, of));
        previous.setDisable(loaded.offset() == 0);
        next.setDisable(!more);
    }

    private static TableColumn<AnswerRow, String> column(
            String title, double width, Order order, Function<AnswerRow, String> text) {
        TableColumn<AnswerRow, String> column = textColumn(title, width, row -> Words.oneLine(text.apply(row)));
        column.setUserData(order);
        return column;
    }

    private static final class OutcomeCell extends TableCell<AnswerRow, AnswerRow> {
        @Override
        protected void updateItem(@Nullable AnswerRow row, boolean empty) {
            super.updateItem(row, empty);
            Label badge = row == null ? null : Outcomes.badge(row.status());
            setGraphic(badge);
            setAccessibleText(badge == null ? null : badge.getText());
        }
    }
}
