package app.plumbline.ui.kit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** What tables of things that can be opened share. */
public final class Rows {
    private static final double WIDEST_FITTED = 180;
    private static final double CELL_PADDING = 28;

    private Rows() {}

    /** Enter, or a double click on a row, opens it. */
    public static <T> void opening(TableView<T> table, Consumer<T> open) {
        table.setAccessibleHelp("Enter opens the chosen row.");
        table.setRowFactory(rows -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(click -> Optional.ofNullable(row.getItem())
                    .filter(item -> click.getClickCount() == 2)
                    .ifPresent(open));
            return row;
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                chosen(table).ifPresent(open);
            }
        });
    }

    public static <T> Optional<T> chosen(TableView<T> table) {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    /** A column of badges whose words are not a {@link Look}'s own. */
    public static <T> TableColumn<T, T> badges(String title, double width, Function<T, Label> badge) {
        TableColumn<T, T> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                Label shown = item == null ? null : badge.apply(item);
                setGraphic(shown);
                setAccessibleText(shown == null ? null : shown.getText());
            }
        });
        column.setReorderable(false);
        return fixed(width, column);
    }

    public static <C extends TableColumn<?, ?>> C fixed(double width, C column) {
        column.setMinWidth(width);
        column.setPrefWidth(width);
        column.setMaxWidth(width);
        return column;
    }

    /** A column just wide enough for the longest of these words, up to a limit. */
    public static <C extends TableColumn<?, ?>> C fitted(Stream<String> words, C column) {
        Text ruler = new Text();
        ruler.setFont(Font.font("Inter", 13));
        double widest = words.mapToDouble(each -> {
                    ruler.setText(each);
                    return ruler.getLayoutBounds().getWidth();
                })
                .max()
                .orElse(0);
        return fixed(Math.min(WIDEST_FITTED, Math.ceil(widest) + CELL_PADDING), column);
    }

    /** A column that gives way while its table is narrower than this, so that the others stay readable. */
    public static <C extends TableColumn<?, ?>> C from(double tableWidth, C column) {
        column.visibleProperty()
                .bind(column.tableViewProperty()
                        .flatMap(TableView::widthProperty)
                        .map(width -> width.doubleValue() == 0 || width.doubleValue() >= tableWidth)
                        .orElse(true));
        return column;
    }
}
