package app.plumbline.ui.kit;

import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.styled;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Sortable tables of figures. */
public final class Listings {

    private Listings() {}

    /** Columns of text share the room that the figures leave. */
    public static <T> TableView<T> table(String id, String name, String whenEmpty, List<TableColumn<T, ?>> columns) {
        TableView<T> table = named(id, growing(new TableView<>()));
        table.setAccessibleText(name);
        table.setPlaceholder(prose(whenEmpty, "muted"));
        table.setFixedCellSize(28);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns().addAll(columns);
        return table;
    }

    public static <T> TableColumn<T, Long> count(String title, Function<T, Long> value) {
        return figure(title, value, Words::number);
    }

    /** Sorts by the value rather than by its words. */
    public static <T, V extends Comparable<? super V>> TableColumn<T, V> figure(
            String title, Function<T, V> value, Function<V, String> words) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : words.apply(item));
            }
        });
        column.getStyleClass().add(atlantafx.base.theme.Tweaks.ALIGN_RIGHT);
        column.setReorderable(false);
        return Rows.fitted(Stream.of(title, "100,000"), column);
    }

    /** Replaces the rows, and keeps the order that the user chose. */
    public static <T> void fill(TableView<T> table, List<T> rows) {
        table.getItems().setAll(rows);
        table.sort();
    }

    /** A table under a sentence that says how to read it. */
    public static Node explained(String explanation, Node table) {
        return new VBox(styled(row(prose(explanation, "hint")), "claims-bar"), table);
    }

    public static TabPane tabs(Tab... tabs) {
        TabPane pane = growing(styled(new TabPane(tabs), "page-tabs"));
        pane.setAccessibleText("Views of this page");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Stream.of(tabs)
                .forEach(tab -> tab.setId(
                        "tab-" + tab.getText().toLowerCase(Locale.ROOT).replace(' ', '-')));
        return pane;
    }
}
