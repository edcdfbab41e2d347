package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * A number with its unit, as written.
 *
 * @param value with its scale applied: 4.2e9 for "$4.2 billion"
 * @param step the value of the last digit written: 1e8 for "$4.2 billion"
 * @param unit a currency code, "%", "pp", "x", a unit symbol such as "km", or empty for a count
 * @param upper the far end of a range
 */
public record Quantity(
        Span span,
        String text,
        double value,
        double step,
        String unit,
        Bound bound,
        @Nullable Double upper) {
    public enum Bound {
        EXACT,
        ABOUT,
        NEARLY,
        MORE_THAN,
        AT_LEAST,
        LESS_THAN,
        AT_MOST,
        RANGE
    }
}
