package app.plumbline.language;

import app.plumbline.model.Period;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds dates, months, quarters, half-years, years and decades, in any common spelling. */
public final class Periods {
    private static final String START = "(?<![A-Za-zÀ-ž\\d$€£])";
    private static final String YEAR = "(?<y>(?:1\\d|2[01])\\d\\d)(?!\\d|[.,]\\d)";
    private static final String MONTH = "(?<m>" + Months.PATTERN + ")" + Patterns.WORD_END;
    private static final String DAY = "(?<d>[0-3]?\\d)(?!\\d|[.,:]\\d| ?%)(?:st|nd|rd|th)?";
    private static final String FISCAL = "(?<f>FY ?|(?:fiscal|financial)(?: year)? )";
    private static final String SHORT_YEAR = "'?(?<y>(?:19|20)\\d\\d|(?<=['YQH]|FY )\\d\\d)(?!\\d|[.,]\\d)";
    private static final String PART =
            "(?<n>first|second|third|fourth|final|1st|2nd|3rd|4th)[ -](?<f2>fiscal )?(?<p>quarter|half)s?\\b";

    /** Most specific first. The flag says whether a form needs a month's name, which most sentences lack. */
    private static final List<Form> FORMS = List.of(
            form(false, YEAR.replace("|[.,]\\d", "") + "[-/.](?<m>[01]?\\d)[-/.](?<d>[0-3]?\\d)(?!\\d)"),
            form(false, "(?<a>[0-3]?\\d)(?<s>[-/.])(?<b>[0-3]?\\d)\\k<s>" + YEAR),
            form(false, YEAR + " ?年(?: ?(?<m>[01]?\\d) ?月(?: ?(?<d>[0-3]?\\d) ?日)?)?"),
            form(true, DAY + "\\.?[ -](?:of |de )?" + MONTH + "(?:\\.? ?,?[ -](?:de )?" + YEAR + ")?"),
            form(true, MONTH + "\\.? (?:the )?" + DAY + Patterns.WORD_END + "(?: ?,? ?" + YEAR + ")?"),
            form(
                    true,
                    "(?<w>(?:twenty-|thirty-)?" + NumberWords.ORDINAL + "|thirtieth) of " + MONTH + "(?:,? " + YEAR
                            + ")?"),
            form(
                    true,
                    "(?<feast>Christmas Day|Christmas Eve|New Year's Day|New Year's Eve|Boxing Day)(?:,? (?:of |in )?"
                            + YEAR + ")?"),
            form(true, MONTH + "\\.?,?[ -](?:of |de )?" + YEAR),
            form(false, FISCAL + "?" + YEAR + "(?:'s)?[ -]?(?<p>[QH])(?<n>[1-4])\\b"),
            form(false, "(?<p>[QH])(?<n>[1-4])(?:,?[ -]?(?:of )?" + FISCAL + "?" + SHORT_YEAR + "|\\b)"),
            form(false, "(?<n>[1-4])(?<p>[QH]) ?" + SHORT_YEAR),
            form(false, PART + ",? (?:of |in )?(?:the )?" + FISCAL + "?" + SHORT_YEAR),
            form(false, FISCAL + "?" + YEAR + "(?:'s)? " + PART),
            form(false, PART.replace("quarter|half", "quarter|half(?! of (?!the year))")),
            form(false, FISCAL + SHORT_YEAR),
            form(false, YEAR + "(?<decade>'?s)\\b"),
            form(false, YEAR + "-(?<m>0[1-9]|1[0-2])(?![\\d-])(?<!200\\d-0\\d|201[01]-1[12]|2009-10)"),
            form(false, YEAR + "(?: ?[-–] ?|/)(?<last>(?:1\\d|2[01])?\\d\\d)(?!\\d|[.,]\\d)"),
            form(false, "(?<![\\d][.,]|[#$€£] |#)(?<bare>)" + YEAR + Patterns.WORD_END),
            form(true, "(?<bare>)" + MONTH));

    /** Where a period can begin. The forms are tried only there. */
    private static final Pattern OPENING = Patterns.anyCase(START + "(?:(" + Months.PATTERN
            + "|christmas|new year|boxing)|\\d|[QH]\\d|FY|fiscal|financial|final|twenty-|thirt|" + NumberWords.ORDINAL
            + ")");

    private static final Map<String, Integer> FEASTS = Map.of(
            "christmas day",
            1225,
            "christmas eve",
            1224,
            "new year's day",
            101,
            "new year's eve",
            1231,
            "boxing day",
            1226);

    private static final Pattern DAY_BEFORE =
            Pattern.compile("(?<![\\d.,$])(\\d\\d?)(?:st|nd|rd|th)?(?: ?[-–] ?| to | and )$");
    private static final Pattern DAY_AFTER = Pattern.compile("(?:[-–]| to )(\\d\\d?)(?![\\d:%]|[.,]\\d| [a-z]{3,}s)");
    private static final Pattern PREPOSITION = Patterns.anyCase(
            "\\b(in|since|until|till|by|from|to|of|for|last|next|this|early|late|mid|during|and|through|between|before|after|im|en|year)[ -]$");
    private static final Pattern COUNT_BEFORE = Patterns.anyCase(
            "\\b(about|than|over|nearly|almost|some|least|approximately|roughly|order|number|no\\.|id|flight|room|ticket|invoice|usd|eur|gbp):? $");
    private static final Pattern COUNT_AFTER = Patterns.anyCase(
            " (people|employees|workers|staff|homes|students|patients|residents|jobs|units|words|soldiers|participants|cases|deaths|million|billion)\\b");

    private record Form(boolean named, Pattern pattern) {}

    private Periods() {}

    private static Form form(boolean named, String regex) {
        return new Form(named, Patterns.anyCase(regex));
    }

    /** In order, never overlapping. */
    public static List<Period> in(String text) {
        List<MatchResult> openings = OPENING.matcher(text).results().toList();
        int[] starts = openings.stream().mapToInt(MatchResult::start).toArray();
        boolean named = openings.stream().anyMatch(opening -> opening.group(1) != null);
        List<Period> found = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Form form : FORMS) {
            if (starts.length == 0 || (form.named() && !named)) {
                continue;
            }
            Matcher match = form.pattern().matcher(text).useTransparentBounds(true);
            for (int start : starts) {
                if (taken.get(start) || !match.region(start, text.length()).lookingAt()) {
                    continue;
                }
                Period period = taken.get(match.start(), match.end()).isEmpty() ? read(match, text) : null;
                if (period != null) {
                    found.add(period);
                    taken.set(match.start(), match.end());
                }
            }
        }
        List.copyOf(found).forEach(period -> otherEnd(period, text, taken).ifPresent(found::add));
        found.sort(Comparator.comparingInt(period -> period.span().start()));
        return ReportingPeriods.applied(found, text);
    }

    /** The 14 of "14-16 April", or the 16 of "April 14-16". */
    private static Optional<Period> otherEnd(Period period, String text, BitSet taken) {
        if (period.day() == 0) {
            return Optional.empty();
        }
        boolean dayFirst = Character.isDigit(period.text().charAt(0));
        Matcher day = dayFirst
                ? Patterns.before(DAY_BEFORE, text, period.span().start())
                : Patterns.at(DAY_AFTER, text, period.span().end());
        int number = day == null ? 0 : Integer.parseInt(day.group(1));
        if (day == null
                || number == 0
                || number > 31
                || (number < period.day()) != dayFirst
                || taken.get(day.start(1))) {
            return Optional.empty();
        }
        taken.set(day.start(1), day.end(1));
        return Optional.of(new Period(
                new Span(day.start(1), day.end(1)),
                day.group(1),
                period.year(),
                period.lastYear(),
                period.firstMonth(),
                period.lastMonth(),
                number,
                false));
    }

    private static @Nullable Period read(Matcher match, String text) {
        int year = number(match, "y");
        if (group(match, "y") != null && year < 100) {
            year += year < 70 ? 2000 : 1900;
        }
        String name = group(match, "m");
        int month = name == null ? 0 : Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : Months.number(name);
        int day = number(match, "d");
        if (group(match, "a") != null) {
            boolean dayFirst = number(match, "a") > 12 || (!"/".equals(group(match, "s")) && number(match, "b") <= 12);
            day = number(match, dayFirst ? "a" : "b");
            month = number(match, dayFirst ? "b" : "a");
        }
        String feast = group(match, "feast");
        String spelled = group(match, "w");
        if (feast != null) {
            month = FEASTS.getOrDefault(feast.toLowerCase(Locale.ROOT), 0) / 100;
            day = FEASTS.getOrDefault(feast.toLowerCase(Locale.ROOT), 0) % 100;
        } else if (spelled != null) {
            day = NumberWords.dayOfMonth(spelled.toLowerCase(Locale.ROOT));
        }
        int lastMonth = month;
        String part = group(match, "p");
        if (part != null) {
            int length = Character.toLowerCase(part.charAt(0)) == 'q' ? 3 : 6;
            String ordinal = Objects.requireNonNull(group(match, "n")).toLowerCase(Locale.ROOT);
            lastMonth = ordinal.equals("final")
                    ? 12
                    : length
                            * (Character.isDigit(ordinal.charAt(0))
                                    ? ordinal.charAt(0) - '0'
                                    : NumberWords.ordinal(ordinal));
            month = lastMonth - length + 1;
        }
        int lastYear = group(match, "decade") != null ? year + 9 : Math.max(year, number(match, "last"));
        if (number(match, "last") > 0 && number(match, "last") < 100) {
            lastYear = year + Math.floorMod(number(match, "last") - year, 100);
        }
        boolean doubtfulMonth = name != null
                && year == 0
                && (name.equals("may") || name.equals("march") || name.equalsIgnoreCase("mars"))
                && day == 0;
        if (lastMonth > 12
                || day > 31
                || doubtfulMonth
                || (group(match, "bare") != null && !plausibleAlone(match, text, year, name))) {
            return null;
        }
        boolean fiscal = group(match, "f") != null || group(match, "f2") != null;
        return new Period(
                new Span(match.start(), match.end()), match.group(), year, lastYear, month, lastMonth, day, fiscal);
    }

    /** "2000 people" holds no year, and "Theresa May" no month. */
    private static boolean plausibleAlone(Matcher match, String text, int year, @Nullable String month) {
        boolean introduced = Patterns.before(PREPOSITION, text, match.start()) != null;
        if (month != null) {
            boolean surname = text.substring(match.end()).matches("(?s) \\p{Lu}\\p{Ll}.*");
            return (introduced && !surname && (month.length() > 3 || month.equals("May")))
                    || (!surname
                            && month.matches("March|April|June|July|August")
                            && text.substring(0, match.start()).matches("(?s)|.*\\b(a|an|the|its|their|his|her) "))
                    || month.matches("January|February|September|October|November|December")
                    || text.startsWith(":", match.end())
                    || match.group().length() == text.strip().length();
        }
        boolean counted = Patterns.before(COUNT_BEFORE, text, match.start()) != null
                || Patterns.at(COUNT_AFTER, text, match.end()) != null
                || Units.after(text, match.end()) != null;
        boolean afterIn = text.regionMatches(true, match.start() - 3, "in ", 0, 3);
        return afterIn || (!counted && (introduced || (year >= 1600 && year < 2100)));
    }

    private static @Nullable String group(Matcher match, String name) {
        return match.pattern().pattern().contains("(?<" + name + ">") ? match.group(name) : null;
    }

    private static int number(Matcher match, String name) {
        String digits = group(match, name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
