package app.plumbline.judge;

import app.plumbline.language.Figures;
import app.plumbline.language.Label;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Times;
import app.plumbline.language.Word;
import app.plumbline.model.Alignment.Aspect;
import app.plumbline.model.Period;
import app.plumbline.model.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares each claimed date with the stated date that is tied to the same event. */
record TimeCheck(Comparison comparison, Findings findings) {
    private record Dated(Period period, Label label, Line line, double affinity) {}

    void run() {
        Sentence claim = comparison.claim();
        List<Label> labels = labels(claim);
        for (int i = 0; i < labels.size(); i++) {
            Affinity affinity = new Affinity(claim, labels.get(i));
            List<Dated> stated = new ArrayList<>();
            for (Line line : comparison.lines()) {
                List<Label> own = labels(line.sentence());
                for (int j = 0; j < own.size(); j++) {
                    Label label = own.get(j).inheriting(line.inherited());
                    stated.add(new Dated(line.sentence().periods().get(j), label, line, affinity.to(label)));
                }
            }
            stated.sort(Comparator.comparingDouble(dated -> -dated.affinity()));
            check(claim.periods().get(i), affinity, stated);
        }
    }

    private static List<Label> labels(Sentence sentence) {
        return Label.of(sentence, sentence.periods().stream().map(Period::span).toList());
    }

    private void check(Period claimed, Affinity affinity, List<Dated> stated) {
        Sentence claim = comparison.claim();
        Optional<Dated> agreeing = stated.stream()
                .filter(dated -> Times.givesDayAndMonth(dated.period(), claimed)
                        && (claimed.firstMonth() != 0 || givesYear(dated.period(), claimed)))
                .findFirst();
        // The period of a figure is the number check's business.
        boolean asserted = claim.quantities().stream()
                        .allMatch(quantity -> quantity.unit().matches("th|clock"))
                || (stated.size() == 1
                        && (!findings.agreements().isEmpty()
                                || stated.get(0).line().sentence().quantities().isEmpty()));
        Optional<Dated> rival = stated.stream()
                .filter(dated -> !Times.compatible(dated.period(), claimed) && asserted)
                .filter(dated -> agreeing.isPresent()
                        || claim.periods().stream()
                                .noneMatch(other -> Times.compatible(other, dated.period())
                                        && (other.firstMonth() > 0
                                                || dated.period().year() > 0)))
                .findFirst();
        Word verb =
                rival.isPresent() && agreeing.isPresent() && comparison.words().size() <= 6
                        ? claim.grammar().clauses().get(0).verb()
                        : null;
        boolean ownsTheVerb = verb != null
                && verb.matters()
                && claim.periods().size() == 1
                && rival.get().label().tie(verb) == 1
                && agreeing.get().label().tie(verb) < 0.2;
        // A month and year that the evidence gives in another sentence are hardly there by chance.
        boolean exactElsewhere = rival.isPresent()
                && agreeing.isPresent()
                && claimed.year() > 0
                && claimed.firstMonth() != 0
                && (!ownsTheVerb || rival.get().period().firstMonth() == 0)
                && !agreeing.get().line().equals(rival.get().line());
        if (rival.isPresent()
                && !exactElsewhere
                && (ownsTheVerb || rival.get().affinity() >= 0.65)
                && rival.get().line().sentence().periods().size() <= 4
                && !isOpenEnded(claim, claimed, rival.get().period())
                && agreeing.map(dated -> ownsTheVerb
                                || (comparison.words().size() <= 6
                                        && affinity.singlesOut(rival.get().label(), dated.label()))
                                || (comparison.words().size() <= 6
                                        && rival.get().affinity() > dated.affinity() + 0.25))
                        .orElse(true)) {
            Period other = rival.get().period();
            findings.add(Finding.of(
                            Fault.DATE_CONFLICT,
                            true,
                            claimed.text(),
                            "The source says " + other.text() + ", not " + claimed.text() + ".")
                    .at(rival.get().line(), other.text())
                    .fixedBy(Suggestion.Kind.DATE, Restyle.date(claimed, other)));
        } else if (agreeing.isPresent()) {
            Period same = agreeing.get().period();
            // A finer date is left as it is, since the claim may rest on the rest of it.
            boolean respelled = Times.months(same) == Times.months(claimed)
                    && (same.day() == 0) == (claimed.day() == 0)
                    && (same.year() == 0) == (claimed.year() == 0);
            findings.agree(
                    Aspect.TIME,
                    new Findings.Agreement(
                            agreeing.get().line(),
                            same.text(),
                            respelled || !same.text().matches(".*\\p{L}{3}.*|\\d{4}.\\d{4}")
                                    ? claimed.text()
                                    : same.text()));
            if (claimed.year() > 0
                    && agreeing.get().period().year() == 0
                    && everyPeriod().noneMatch(period -> givesYear(period, claimed))) {
                findings.add(Finding.of(
                        Fault.DATE_MISSING,
                        false,
                        String.valueOf(claimed.year()),
                        "The evidence does not give the year " + claimed.year() + "."));
            }
        } else if (everyPeriod()
                        .anyMatch(period -> Times.givesDayAndMonth(period, claimed)
                                && (claimed.firstMonth() != 0 || givesYear(period, claimed)))
                || stated.stream().anyMatch(dated -> isOpenEnded(claim, claimed, dated.period()))
                || spelledInParts(claimed)) {
            findings.match(Aspect.TIME, "");
        } else {
            boolean implied =
                    Figures.isBaseline(claim, claimed) && !claim.quantities().isEmpty();
            findings.add(Finding.of(
                    Fault.DATE_MISSING, !implied, claimed.text(), "The evidence does not say " + claimed.text() + "."));
        }
    }

    /** "2019 to 2021" for "2019–21". */
    private boolean spelledInParts(Period claimed) {
        return claimed.lastYear() > claimed.year()
                && everyPeriod().anyMatch(period -> period.year() == claimed.year())
                && everyPeriod().anyMatch(period -> period.lastYear() == claimed.lastYear());
    }

    private Stream<Period> everyPeriod() {
        return comparison.lines().stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(line.sentence()),
                        line.passage().context().lines().map(Sentence::of)))
                .flatMap(sentence -> sentence.periods().stream());
    }

    /** A decade does not give one of its years, but a range gives its ends. */
    private static boolean givesYear(Period stated, Period claimed) {
        return stated.year() > 0
                && ((claimed.year() <= stated.year() && stated.lastYear() <= claimed.lastYear())
                        || (!stated.text().endsWith("s")
                                && (claimed.year() == stated.year() || claimed.year() == stated.lastYear())));
    }

    /** "Before 1930" holds of 1928. */
    private static boolean isOpenEnded(Sentence claim, Period claimed, Period stated) {
        int before = claim.indexBefore(claimed.span());
        int order = Integer.compare(Times.order(stated), Times.order(claimed));
        return stated.year() > 0
                && claimed.year() > 0
                && ((claim.has(before, "before") && order < 0) || (claim.has(before, "after") && order > 0));
    }
}
