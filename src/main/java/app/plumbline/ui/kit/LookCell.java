package app.plumbline.ui.kit;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import org.jspecify.annotations.Nullable;

/** A table cell that shows a verdict's badge. */
public final class LookCell<T> extends TableCell<T, Look> {
    private static final double WIDTH = 150;

    private final Map<Look, Label> badges = new EnumMap<>(Look.class);

    private LookCell() {}

    public static <T> TableColumn<T, Look> column(String title, Function<T, Look> look) {
        TableColumn<T, Look> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(look.apply(cell.getValue())));
        column.setCellFactory(view -> new LookCell<>());
        column.setMinWidth(WIDTH);
        column.setMaxWidth(WIDTH);
        column.setReorderable(false);
        return column;
    }

    @Override
    protected void updateItem(@Nullable Look look, boolean empty) {
        super.updateItem(look, empty);
        setGraphic(look == null ? null : badges.computeIfAbsent(look, Look::badge));
        setAccessibleText(look == null ? null : look.word());
    }
}
