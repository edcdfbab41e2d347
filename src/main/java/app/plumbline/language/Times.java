package app.plumbline.language;

import app.plumbline.model.Period;

/** Compares periods. A part that either leaves out is no conflict. */
public final class Times {
    private Times() {}

    /** Whether the two can be the same time, or one can lie within the other. */
    public static boolean compatible(Period a, Period b) {
        boolean years = a.year() == 0 || b.year() == 0 || (a.year() <= b.lastYear() && b.year() <= a.lastYear());
        // Two seasons that share a year, as 2021-22 and 2022-23 do, are still different seasons.
        years &= a.year() == 0 || b.year() == 0 || (a.year() - b.year()) * (a.lastYear() - b.lastYear()) <= 0;
        boolean months = a.firstMonth() == 0
                || b.firstMonth() == 0
                || (a.firstMonth() <= b.lastMonth() && b.firstMonth() <= a.lastMonth());
        boolean days = a.day() == 0 || b.day() == 0 || a.day() == b.day();
        return years && ((months && days) || readsEitherWay(a, b) || readsEitherWay(b, a));
    }

    /** 03/04/2021 is a day in March or in April, by the writer's country. */
    private static boolean readsEitherWay(Period numeric, Period other) {
        return numeric.text().matches("\\d\\d?/\\d\\d?/\\d{4}")
                && !other.text().contains("/")
                && numeric.day() == other.firstMonth()
                && numeric.firstMonth() == other.day();
    }

    /** Whether an amount for one can be the amount for the other: a quarter's revenue is not the year's. */
    public static boolean sameExtent(Period a, Period b) {
        if (!compatible(a, b)) {
            return false;
        }
        return months(a) == months(b) || Math.max(months(a), months(b)) > 12 || Math.min(months(a), months(b)) == 1;
    }

    /** Whether the evidence gives the claimed month and day, or finer. The year is compared apart. */
    public static boolean givesDayAndMonth(Period evidence, Period claimed) {
        return compatible(evidence, claimed)
                && (claimed.day() == 0 || evidence.day() > 0)
                && (claimed.firstMonth() == 0
                        || months(evidence) <= months(claimed)
                        || (claimed.day() > 0 && months(claimed) == 1 && evidence.lastMonth() == claimed.lastMonth()));
    }

    public static int months(Period period) {
        return period.firstMonth() == 0
                ? 12 * (period.lastYear() - period.year() + 1)
                : period.lastMonth() - period.firstMonth() + (period.firstMonth() < 0 ? 0 : 1);
    }

    /** A number that puts periods in order. */
    public static int order(Period period) {
        return period.year() * 10_000 + period.lastMonth() * 100 + period.day();
    }

    /** A fiscal quarter or half as calendar months. A fiscal year is named after the year it ends in. */
    public static Period onCalendar(Period period, int fiscalYearStart) {
        if (!period.fiscal() || fiscalYearStart == 1 || period.firstMonth() <= 0) {
            return period;
        }
        int first = period.firstMonth() + fiscalYearStart - 2;
        int year = period.year() == 0 ? 0 : period.year() - 1 + first / 12;
        int month = first % 12 + 1;
        return new Period(
                period.span(), period.text(), year, year, month, Math.min(12, month + months(period) - 1), 0, false);
    }
}
