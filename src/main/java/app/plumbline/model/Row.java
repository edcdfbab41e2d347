package app.plumbline.model;

import java.util.List;

/**
 * A table row or a JSON object, with what gives its values their meaning.
 *
 * @param caption the table's title and unit note, such as "Results (in millions of dollars)", or the object's path
 */
public record Row(String caption, List<Cell> cells) {
    public Row {
        cells = List.copyOf(cells);
    }

    /**
     * One value.
     *
     * @param header the column's headers joined with spaces, or the JSON key; empty where there is none
     * @param text the value as a person reads it, with "." as its decimal mark
     */
    public record Cell(String header, String text, Span span) {}
}
