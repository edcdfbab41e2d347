package app.plumbline.model;

/**
 * A date or a stretch of time, as written. Parts that the text leaves out are 0.
 *
 * @param firstMonth with {@code lastMonth}: 7 and 9 for a third quarter, 3 and 3 for March; below 0 by as many
 *     months as it began before the year
 * @param lastYear differs from {@code year} for a decade or a range of years
 */
public record Period(
        Span span, String text, int year, int lastYear, int firstMonth, int lastMonth, int day, boolean fiscal) {}
