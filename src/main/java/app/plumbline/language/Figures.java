package app.plumbline.language;

import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Row;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties each quantity in a sentence or a row to its own words and period. */
public final class Figures {
    private static final Pattern YEAR_BEFORE = Patterns.anyCase(
            "\\b(a year (earlier|ago|before)|(previous|prior|preceding|last) (fiscal )?year|year before)\\b");
    private static final String CHANGE_NOUN =
            "change|difference|increase|decrease|decline|growth|rise|drop|fall|reduction|gap|majority";
    private static final String BASELINE = "from|compared|compares|versus|vs|against|than|since|over";

    private Figures() {}

    /** The inherited period is that of the heading or title above, if it has just one. */
    public static List<Figure> in(Sentence sentence, @Nullable Period inherited) {
        List<Quantity> quantities = sentence.quantities();
        List<Label> labels =
                Label.of(sentence, quantities.stream().map(Quantity::span).toList());
        List<Figure> figures = new ArrayList<>();
        Period current = null;
        for (int i = 0; i < quantities.size(); i++) {
            Quantity quantity = quantities.get(i);
            Label label = labels.get(i);
            Figure.Part part = part(sentence, quantity, label);
            Period period = ownPeriod(sentence, i, label, part);
            if (period == null) {
                Period main = current != null ? current : sharedPeriod(sentence, inherited);
                boolean earlier = part != Figure.Part.CHANGE
                        && i > 0
                        && YEAR_BEFORE.matcher(sentence.textOf(label.segment())).find();
                boolean present = i > 0 && label.segment().stream().anyMatch(word -> word.is("now|today|currently"));
                period = earlier ? yearBefore(main) : part == Figure.Part.FROM || present ? null : main;
            } else if (part != Figure.Part.FROM) {
                current = period;
            }
            figures.add(new Figure(quantity, part, direction(quantity, label), period, label, false));
        }
        return figures;
    }

    public static List<Figure> in(Row row, @Nullable Period inherited) {
        Period rowPeriod = row.cells().stream()
                .filter(cell ->
                        cell.equals(row.cells().get(0)) || cell.header().matches("(?i)year|period|quarter|month"))
                .flatMap(cell -> Sentence.of(Cells.spelled(row, cell)).periods().stream())
                .findFirst()
                .orElse(null);
        Map<String, Double> shared = new HashMap<>();
        for (Row.Cell cell : row.cells()) {
            Sentence value = Sentence.of(Cells.spelled(row, cell));
            Words.roots(Cells.inWords(cell.header()))
                    .forEach(root -> shared.putIfAbsent(
                            root, value.quantities().isEmpty() || Cells.isIdentifier(cell) ? 0.75 : 0.15));
            if (value.quantities().isEmpty()
                    || Cells.isIdentifier(cell)
                    || cell.equals(row.cells().get(0))) {
                value.roots().forEach(root -> shared.put(root, 1.0));
            }
        }
        List<Figure> figures = new ArrayList<>();
        for (Row.Cell cell : row.cells()) {
            Sentence value = Sentence.of(Cells.spelled(row, cell));
            Sentence header = Sentence.of(Cells.inWords(cell.header()));
            Period period =
                    header.periods().isEmpty() ? (rowPeriod != null ? rowPeriod : inherited) : merged(header.periods());
            if (Cells.isIdentifier(cell)) {
                continue;
            }
            if (value.keyWords().size() > 2) {
                in(value, period)
                        .forEach(f -> figures.add(new Figure(
                                f.quantity(),
                                f.part(),
                                f.direction(),
                                f.period(),
                                f.label().inheriting(shared.keySet()),
                                false)));
                continue;
            }
            Map<String, Double> ties = new HashMap<>(shared);
            Stream.concat(header.roots().stream(), value.roots().stream()).forEach(root -> ties.put(root, 1.0));
            boolean ownLabel =
                    row.cells().get(0).header().isBlank() || !header.periods().isEmpty();
            Label label =
                    new Label(ownLabel ? Sentence.of(Cells.label(row)).words() : header.words(), ties, null, List.of());
            boolean change = header.has(CHANGE_NOUN + "|yoy");
            for (Quantity quantity : value.quantities()) {
                figures.add(new Figure(
                        quantity,
                        change ? Figure.Part.CHANGE : Figure.Part.LEVEL,
                        change ? (int) Math.signum(quantity.value()) : 0,
                        period,
                        label,
                        true));
            }
        }
        return figures;
    }

    /** Stacked headers give a date in pieces: "December 31," over "2023". */
    private static Period merged(List<Period> pieces) {
        Period first = pieces.get(0);
        Period last = pieces.get(pieces.size() - 1);
        Period dated = first.year() > 0 && last.year() == 0 ? first : last;
        Period within = first.firstMonth() > 0 && last.firstMonth() == 0 ? first : last;
        return new Period(
                last.span(),
                dated.equals(within) ? last.text() : within.text() + " " + dated.text(),
                dated.year(),
                dated.lastYear(),
                within.firstMonth(),
                within.lastMonth(),
                within.day(),
                dated.fiscal());
    }

    private static Figure.Part part(Sentence sentence, Quantity quantity, Label label) {
        List<Word> own = sentence.wordsIn(quantity.span());
        if (own.isEmpty()) {
            return Figure.Part.LEVEL;
        }
        int before = own.get(0).index() - 1;
        int after = own.get(own.size() - 1).index() + 1;
        boolean origin = sentence.has(before, "from")
                && sentence.words().stream()
                        .anyMatch(word -> word.is("to")
                                || Lexicon.direction(word) != 0
                                || (word.kind() == Word.Kind.FIGURE && !own.contains(word)));
        boolean lastTime = sentence.has("this")
                && label.segment().stream().anyMatch(word -> word.is("last"))
                && label.segment().stream().noneMatch(word -> word.is("this|than"))
                && !quantity.unit().equals(Units.PERCENT);
        boolean beforeAndAfter = sentence.has("after")
                && label.segment().stream().anyMatch(word -> word.is("before"))
                && label.segment().stream().noneMatch(word -> word.is("after"));
        if (origin
                || lastTime
                || beforeAndAfter
                || sentence.has(before, "versus|vs|against|previously|formerly|once")
                || (sentence.has(before - 1, "compared|compares") && sentence.has(before, "to|with"))) {
            return Figure.Part.FROM;
        }
        List<Word> words = sentence.words();
        boolean moves = words.stream().anyMatch(word -> Lexicon.direction(word) != 0 || word.is("from"));
        if ((sentence.has(before, "to") || own.get(0).is("below|above")) && moves) {
            return Figure.Part.TO;
        }
        boolean follows = before >= 0
                && (Lexicon.direction(words.get(before)) != 0
                        || (sentence.has(before, "lost|loses")
                                && quantity.unit().equals(Units.PERCENT))
                        || (sentence.has(before, "by")
                                && (moves
                                        || sentence.has(
                                                "passed|won|lost|beat|led|leads|defeated|trailed|exceeded|missed|outnumbered"))));
        boolean precedes = after < words.size()
                && Lexicon.direction(words.get(after)) != 0
                && !(sentence.has(after, "up|down")
                        && Units.dimension(quantity.unit()).equals("length"));
        boolean named = sentence.has(before, "of|was|is|were|at")
                && label.segment().stream()
                        .anyMatch(word -> word.index() < before
                                && (word.is(CHANGE_NOUN) || (word.is("margin") && sentence.has(word.index() - 2, "by")))
                                && (word.index() == before - 1 || !sentence.has(before, "of|at")));
        return follows
                        || precedes
                        || named
                        || quantity.unit().equals(Units.POINTS)
                        || quantity.unit().equals(Units.TIMES)
                ? Figure.Part.CHANGE
                : Figure.Part.LEVEL;
    }

    private static int direction(Quantity quantity, Label label) {
        if (quantity.value() < 0
                || (quantity.unit().equals(Units.PERCENT)
                        && label.head() != null
                        && label.head().is("lost|loses"))) {
            return -1;
        }
        return label.segment().stream()
                .filter(word -> Lexicon.direction(word) != 0)
                .min(Comparator.comparingInt(
                        word -> Math.abs(word.span().start() - quantity.span().start())))
                .map(Lexicon::direction)
                .orElse(0);
    }

    private static @Nullable Period ownPeriod(Sentence sentence, int index, Label label, Figure.Part part) {
        List<Period> periods = sentence.periods();
        int count = sentence.quantities().size();
        if (sentence.has("respectively") && periods.size() > 1 && count % periods.size() == 0) {
            return periods.get(index % periods.size());
        }
        if (label.segment().isEmpty()) {
            return null;
        }
        Span segment = Sentence.spanOf(label.segment());
        Span at = sentence.quantities().get(index).span();
        List<Period> own = periods.stream()
                .filter(period -> segment.overlaps(period.span()))
                .toList();
        if (part == Figure.Part.CHANGE) {
            return own.stream()
                    .filter(period -> !isBaseline(sentence, period))
                    .max(Comparator.comparingInt(Times::order))
                    .orElse(null);
        }
        return own.stream()
                .filter(period -> part == Figure.Part.FROM || !isBaseline(sentence, period))
                .min(Comparator.comparingInt(period -> Math.max(
                        period.span().start() - at.end(),
                        at.start() - period.span().end() + 12)))
                .orElse(null);
    }

    /** Whether it is what a change is measured from. */
    public static boolean isBaseline(Sentence sentence, Period period) {
        int at = sentence.indexBefore(period.span());
        while (sentence.has(at, "the|same|period|quarter|in|of|with|year|months|ended")
                || (sentence.has(at, "to") && sentence.has(at - 1, "compared"))) {
            at--;
        }
        return sentence.has(at, BASELINE);
    }

    private static @Nullable Period sharedPeriod(Sentence sentence, @Nullable Period inherited) {
        List<Period> periods = sentence.periods().stream()
                .filter(period -> !isBaseline(sentence, period))
                .toList();
        return periods.size() == 1 ? periods.get(0) : periods.isEmpty() ? inherited : null;
    }

    private static @Nullable Period yearBefore(@Nullable Period period) {
        return period == null || period.year() == 0
                ? null
                : new Period(
                        period.span(),
                        "the year before " + period.text(),
                        period.year() - 1,
                        period.lastYear() - 1,
                        period.firstMonth(),
                        period.lastMonth(),
                        period.day(),
                        period.fiscal());
    }
}
