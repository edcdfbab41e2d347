package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Figure;
import app.plumbline.language.Label;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Times;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Quantity.Bound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works a claimed growth, difference, multiple, share or total out of the figures that the evidence gives. */
record Arithmetic(Sentence claim, Figure claimed, Affinity affinity, List<Stated> candidates, List<Line> lines) {
    /** More operands than this would let some pair come out right by chance. */
    private static final int OPERANDS = 8;

    static final String TOTAL = "total|totall?ed|totall?ing|combined|together|altogether|sum|both|between|across";

    /**
     * @param working the sum, for the user
     * @param sentence the conclusion, for the model
     * @param reversed whether the change goes the other way than claimed
     */
    record Result(Quantity quantity, boolean agrees, boolean reversed, String working, String sentence, Stated last) {}

    /** A result that agrees; else a change that plainly does not; else nothing. */
    Optional<Result> work() {
        List<Stated> levels = candidates.stream()
                .filter(stated -> stated.figure().part() != Figure.Part.CHANGE
                        && stated.quantity().upper() == null
                        && !stated.quantity().unit().matches("th|clock|x")
                        && stated.quantity().value() != 0)
                .toList();
        if (claimed.part() == Figure.Part.CHANGE) {
            return change(levels.stream().limit(OPERANDS).toList());
        }
        List<Stated> current =
                levels.stream().filter(this::inClaimedPeriod).limit(OPERANDS).toList();
        return (claimed.quantity().unit().equals(Units.PERCENT)
                                || (claimed.quantity().unit().isEmpty() && claim.has("ratio"))
                        ? share(current)
                        : Optional.<Result>empty())
                .or(() -> total(current))
                .or(() -> average(current))
                .or(this::duration);
    }

    private Optional<Result> change(List<Stated> levels) {
        record Step(Stated from, Stated to, double fit) {}
        List<Step> steps = new ArrayList<>();
        for (Stated from : levels) {
            for (Stated to : levels) {
                if (!from.equals(to) && sameKind(from, to)) {
                    if (isLater(to, from)) {
                        steps.add(new Step(from, to, Math.min(fit(from), fit(to))));
                    } else if (claimed.direction() == 0
                            && claim.has("by")
                            && from.line().equals(to.line())
                            && to.quantity().value() > from.quantity().value()
                            && samePeriod(from, to)) {
                        // A winning margin.
                        steps.add(new Step(from, to, Math.min(0.55, Math.max(fit(from), fit(to)))));
                    } else if (isComparedWith(to, from)) {
                        steps.add(new Step(from, to, 0.55));
                    }
                }
            }
        }
        double best = steps.stream().mapToDouble(Step::fit).max().orElse(0);
        List<Result> results = steps.stream()
                .filter(step -> step.fit() >= Math.max(0.3, best - 0.1))
                .sorted(Comparator.comparingDouble(step -> -step.fit()))
                .flatMap(step -> change(step.from(), step.to()).stream())
                .toList();
        return results.stream()
                .filter(Result::agrees)
                .findFirst()
                .or(() -> results.stream()
                        .findFirst()
                        .filter(result ->
                                best >= (steps.size() == 1 && claim.keyWords().size() <= 4 ? 0.35 : 0.55)));
    }

    private double fit(Stated stated) {
        return Math.max(
                        stated.affinity(),
                        0.9 * affinity.withoutNames(stated.figure().label())
                                - (affinity.to(stated.figure().label()) - stated.affinity())
                                - 0.3)
                + 0.1 * affinity.withoutNames(stated.figure().label());
    }

    private Optional<Result> change(Stated from, Stated to) {
        Quantity wanted = claimed.quantity();
        double before = from.quantity().value();
        double after =
                Amounts.inUnitOf(from.quantity(), to.quantity(), to.quantity().value());
        if (before < 0 && after < 0) {
            before = -before;
            after = -after;
        }
        double value;
        if (wanted.unit().equals(Units.PERCENT)) {
            value = 100 * (after - before) / Math.abs(before);
        } else if (wanted.unit().equals(Units.TIMES)) {
            value = after / before;
        } else {
            Quantity later = to.against(claimed, claim);
            if (!Amounts.comparable(wanted, later) || Amounts.differentCurrencies(wanted, later)) {
                return Optional.empty();
            }
            value = Amounts.inUnitOf(wanted, later, (after - before) * Math.abs(later.value() / after));
        }
        boolean up = after > before;
        boolean reversed = claimed.direction() != 0 && (claimed.direction() > 0) != up;
        Quantity result = quantity(wanted.value() < 0 ? value : Math.abs(value));
        String working = "From " + from.described() + " to " + to.described() + " is "
                + (wanted.unit().equals(Units.TIMES)
                        ? Restyle.precise(wanted, result)
                        : (up ? "a rise of " : "a fall of ") + Restyle.precise(wanted, quantity(Math.abs(value))))
                + ".";
        String sentence = wanted.unit().equals(Units.TIMES)
                ? "That is " + wanted.text() + "."
                : claimed.direction() == 0
                        ? "That is a difference of " + wanted.text() + "."
                        : "It " + (up ? "increased" : "decreased") + " by " + wanted.text() + ".";
        return Optional.of(new Result(result, !reversed && agrees(result), reversed, working, sentence, to));
    }

    private boolean isLater(Stated to, Stated from) {
        Period earlier = from.figure().period();
        Period later = to.figure().period();
        if (!inClaimedPeriod(to)
                || (from.figure().cell()
                        && !from.line().equals(to.line())
                        && !from.figure()
                                .label()
                                .segment()
                                .equals(to.figure().label().segment()))) {
            return false;
        }
        if (earlier != null && later == null && to.line().sentence().has("now|today|currently|latest|this")) {
            return claim.periods().isEmpty()
                    || claim.periods().stream().anyMatch(period -> Times.compatible(period, earlier));
        }
        if (earlier == null || later == null || earlier.equals(later)) {
            return from.line().equals(to.line())
                    && from.figure().part() == Figure.Part.FROM
                    && to.figure().part() != Figure.Part.FROM
                    && Math.abs(from.line().sentence().quantities().indexOf(from.quantity())
                                    - to.line().sentence().quantities().indexOf(to.quantity()))
                            <= 2;
        }
        Optional<Period> baseline = claim.periods().stream()
                .filter(period -> period.year() > 0
                        && Times.order(period) < Times.order(later)
                        && !Times.compatible(period, later))
                .findFirst();
        boolean starts = baseline.map(period -> Times.compatible(period, earlier))
                .orElse(claimed.period() == null || later.year() - earlier.year() <= 1);
        return Times.order(earlier) < Times.order(later) && starts && Times.months(earlier) == Times.months(later);
    }

    /** "Lisbon got 25 more than Porto": the figure that it is measured from is tied to the words after "than". */
    private boolean isComparedWith(Stated own, Stated other) {
        int than = claim.words().stream()
                .filter(word -> word.is("than|as") && word.kind() != Word.Kind.FIGURE)
                .mapToInt(Word::index)
                .max()
                .orElse(-1);
        List<Word> words = than < 0 ? List.of() : claim.keyWords();
        Label a = own.figure().label();
        Label b = other.figure().label();
        return inClaimedPeriod(own)
                && inClaimedPeriod(other)
                && words.stream().anyMatch(word -> word.index() > than && b.tie(word) > 0.7 && a.tie(word) < 0.3)
                && words.stream().anyMatch(word -> word.index() < than && a.tie(word) > 0.7 && b.tie(word) < 0.3)
                && words.stream()
                                .filter(word ->
                                        Math.max(a.tie(word), b.tie(word)) > 0.5 || Lexicon.direction(word) != 0)
                                .count()
                        >= 0.6 * words.size();
    }

    private Optional<Result> share(List<Stated> levels) {
        for (Stated part : levels) {
            for (Stated whole : levels) {
                boolean ratio = claimed.quantity().unit().isEmpty();
                double value = (ratio ? 1 : 100)
                        * Math.abs(part.quantity().value()
                                / Amounts.inUnitOf(
                                        part.quantity(),
                                        whole.quantity(),
                                        whole.quantity().value()));
                boolean plausible = part.affinity() >= 0.3
                        && !part.quantity().unit().equals(Units.PERCENT)
                        && sameKind(part, whole)
                        && samePeriod(part, whole)
                        && levels.stream()
                                .noneMatch(other -> other.quantity().value()
                                                < whole.quantity().value()
                                        && affinity.singlesOut(
                                                other.figure().label(),
                                                part.figure().label()));
                if (plausible && !part.equals(whole) && value < 100 && agrees(quantity(value))) {
                    String working =
                            part.quantity().text() + " of " + whole.quantity().text() + " is "
                                    + Restyle.precise(claimed.quantity(), quantity(value)) + ".";
                    return Optional.of(new Result(
                            quantity(value),
                            true,
                            false,
                            working,
                            "That is " + claimed.quantity().text() + ".",
                            part));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Result> total(List<Stated> levels) {
        List<Stated> terms = levels.stream()
                .filter(stated -> Amounts.comparable(claimed.quantity(), stated.against(claimed, claim))
                        && !Amounts.differentCurrencies(claimed.quantity(), stated.quantity()))
                .limit(5)
                .toList();
        boolean summed = claim.has(TOTAL + "|overall|all|and|or");
        for (int subset = 3; subset < 1 << terms.size(); subset++) {
            int chosen = subset;
            List<Stated> parts = IntStream.range(0, terms.size())
                    .filter(i -> (chosen >> i & 1) == 1)
                    .mapToObj(terms::get)
                    .toList();
            double sum = parts.stream()
                    .map(part -> part.against(claimed, claim))
                    .mapToDouble(part -> Amounts.inUnitOf(claimed.quantity(), part, part.value()))
                    .sum();
            // Without a word for a total, only all the figures together, and exactly, will do.
            boolean allowed = summed
                    ? claimed.quantity().bound() == Bound.EXACT || parts.size() == terms.size()
                    : parts.size() == terms.size()
                            && sum == claimed.quantity().value()
                            && parts.stream()
                                    .allMatch(part -> part.affinity() >= 0.5
                                            && Math.abs(part.affinity()
                                                            - terms.get(0).affinity())
                                                    < 0.3);
            if (parts.size() > 1 && allowed && agrees(quantity(sum))) {
                String working =
                        parts.stream().map(part -> part.quantity().text()).collect(Collectors.joining(" + ")) + " = "
                                + Restyle.precise(claimed.quantity(), quantity(sum)) + ".";
                return Optional.of(new Result(
                        quantity(sum),
                        true,
                        false,
                        working,
                        "Together that is a total of " + claimed.quantity().text() + ".",
                        parts.get(0)));
            }
        }
        return Optional.empty();
    }

    private Optional<Result> average(List<Stated> levels) {
        if (!claim.has("averag(e|es|ed|ing)|each|per|apiece")) {
            return Optional.empty();
        }
        return levels.stream()
                .filter(sum -> Amounts.comparable(claimed.quantity(), sum.quantity()))
                .flatMap(sum -> levels.stream()
                        .filter(count ->
                                !count.equals(sum) && count.quantity().unit().isEmpty())
                        .map(count -> {
                            Quantity mean = quantity(Amounts.inUnitOf(
                                            claimed.quantity(),
                                            sum.quantity(),
                                            sum.quantity().value())
                                    / count.quantity().value());
                            String working = sum.quantity().text() + " ÷ "
                                    + count.quantity().text() + " = " + Restyle.precise(claimed.quantity(), mean) + ".";
                            return new Result(
                                    mean,
                                    agrees(mean),
                                    false,
                                    working,
                                    "That is an average of "
                                            + claimed.quantity().text() + " each.",
                                    sum);
                        }))
                .filter(Result::agrees)
                .findFirst();
    }

    /** The years from one of the evidence's few dates to the next. */
    private Optional<Result> duration() {
        List<Period> years = lines.stream()
                .flatMap(line -> line.sentence().periods().stream())
                .filter(period -> period.year() > 0)
                .toList();
        if (!claimed.quantity().unit().equals("yr")
                || claimed.quantity().bound() != Bound.EXACT
                || years.size() > 3
                || claim.has("old|aged?|ago")) {
            return Optional.empty();
        }
        for (int i = 0; i < years.size(); i++) {
            Period first = years.get(Math.max(0, i - 1));
            Period last = years.get(i);
            Quantity length = quantity(Math.abs(last.lastYear() - first.year()));
            // The years alone leave the length open by one.
            boolean plainlyNot = years.size() == 2
                    && lines.size() == 1
                    && Math.abs(length.value() - claimed.quantity().value()) > 1
                    && lines.get(0).sentence().has("from|between")
                    && claim.has("for");
            if ((length.value() == claimed.quantity().value() || plainlyNot) && length.value() > 0) {
                Stated at = new Stated(claimed, lines.get(0), 1);
                return Optional.of(new Result(
                        length,
                        !plainlyNot,
                        false,
                        "From " + first.year() + " to " + last.lastYear() + " is " + Math.round(length.value())
                                + " years.",
                        "That was for " + claimed.quantity().text() + ".",
                        at));
            }
        }
        return Optional.empty();
    }

    private boolean inClaimedPeriod(Stated stated) {
        Period other = stated.figure().period();
        Period own = claimed.period();
        return own == null
                || other == null
                || (Times.compatible(own, other) && (own.day() == 0 || Times.sameExtent(own, other)))
                || (claimed.part() == Figure.Part.LEVEL
                        && claim.periods().stream().anyMatch(period -> Times.compatible(period, other)));
    }

    private static boolean samePeriod(Stated a, Stated b) {
        return a.figure().period() == null
                || b.figure().period() == null
                || Times.compatible(a.figure().period(), b.figure().period());
    }

    private static boolean sameKind(Stated a, Stated b) {
        boolean unsaid = a.figure().cell()
                && b.figure().cell()
                && !a.quantity().unit().equals(Units.PERCENT)
                && !b.quantity().unit().equals(Units.PERCENT);
        return (unsaid || Amounts.comparable(a.quantity(), b.quantity()))
                && !Amounts.differentCurrencies(a.quantity(), b.quantity());
    }

    private boolean agrees(Quantity result) {
        return Amounts.relate(claimed.quantity(), result) == Amounts.Relation.AGREES;
    }

    private Quantity quantity(double value) {
        return new Quantity(
                claimed.quantity().span(), "", value, 0, claimed.quantity().unit(), Bound.EXACT, null);
    }
}
