package app.plumbline.language;

import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A quantity with what it measures and when.
 *
 * @param direction of a change: 1 up, -1 down, 0 unsaid
 * @param cell whether it stands in a table or in JSON, where a unit or scale may go unsaid
 */
public record Figure(
        Quantity quantity,
        Part part,
        int direction,
        @Nullable Period period,
        Label label,
        boolean cell) {
    /** Its part in "rose by 2 from 4 to 6", or a plain level. */
    public enum Part {
        LEVEL,
        FROM,
        TO,
        CHANGE
    }
}
