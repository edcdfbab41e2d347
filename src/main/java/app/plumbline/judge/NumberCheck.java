package app.plumbline.judge;

import app.plumbline.language.Figure;
import app.plumbline.language.Figures;
import app.plumbline.language.Label;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Times;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares each claimed figure with the stated figure that is tied to the same things and the same period. */
record NumberCheck(Comparison comparison, Findings findings, Rivalry rivalry, FigureFindings outcomes) {
    NumberCheck(Comparison comparison, Findings findings) {
        this(comparison, findings, new Rivalry(comparison));
    }

    private NumberCheck(Comparison comparison, Findings findings, Rivalry rivalry) {
        this(comparison, findings, rivalry, new FigureFindings(comparison, findings, rivalry));
    }

    void run() {
        Sentence claim = comparison.claim();
        List<Figure> claimed = Figures.in(claim, null);
        Optional<Word> trend = claim.words().stream()
                .filter(word -> Lexicon.direction(word) != 0 && !comparison.has(word))
                .findFirst();
        if (claimed.isEmpty() && trend.isEmpty()) {
            return;
        }
        Map<Line, List<Figure>> stated = new LinkedHashMap<>();
        comparison.lines().forEach(line -> stated.put(line, line.figures()));
        for (Figure figure :
                claimed.stream().filter(one -> !isTakenAsKnown(one.quantity())).toList()) {
            Affinity affinity = new Affinity(claim, figure.label());
            List<Stated> candidates = candidates(stated, affinity);
            check(inPoints(figure, candidates), affinity, candidates, claimed);
        }
        if (claimed.isEmpty()
                && claim.grammar().clauses().stream().noneMatch(clause -> Polarity.isNegated(claim, clause))) {
            trend(trend.orElseThrow(), stated);
        }
    }

    /** "The two sides" does not assert the count. */
    private boolean isTakenAsKnown(Quantity quantity) {
        return quantity.text().equals("two")
                && comparison.claim().text().regionMatches(true, quantity.span().start() - 4, "the ", 0, 4);
    }

    private List<Stated> candidates(Map<Line, List<Figure>> stated, Affinity affinity) {
        List<Stated> candidates = new ArrayList<>();
        stated.forEach((line, figures) -> figures.forEach(one -> candidates.add(new Stated(
                one,
                line,
                affinity.to(one.label())
                        - (one.cell() ? 0.25 * Affinity.surplus(comparison.claim(), one.label()) : 0)))));
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.affinity()));
        return candidates;
    }

    /** "Slipped five points" means percentage points where the evidence is in per cent. */
    private Figure inPoints(Figure claimed, List<Stated> candidates) {
        Quantity own = claimed.quantity();
        List<Word> points = claimed.label().counted().stream()
                .limit(1)
                .filter(word -> word.is("points?"))
                .toList();
        if (points.isEmpty()
                || !own.unit().isEmpty()
                || candidates.isEmpty()
                || candidates.stream()
                        .anyMatch(stated -> stated.quantity().unit().isEmpty()
                                && stated.quantity().value() == own.value())
                || !Units.dimension(candidates.get(0).quantity().unit()).equals("share")) {
            return claimed;
        }
        findings.explain(points);
        return new Figure(
                new Quantity(own.span(), own.text(), own.value(), own.step(), Units.POINTS, own.bound(), own.upper()),
                Figure.Part.CHANGE,
                claimed.direction(),
                claimed.period(),
                claimed.label(),
                false);
    }

    /** "Sales grew" with no figure is a change of more than nothing. */
    private void trend(Word word, Map<Line, List<Figure>> stated) {
        Sentence claim = comparison.claim();
        Label label = Label.of(claim, List.of(word.span())).get(0);
        Period latest = claim.periods().stream()
                .filter(period -> !Figures.isBaseline(claim, period))
                .max(Comparator.comparingInt(Times::order))
                .orElse(null);
        Quantity some = new Quantity(word.span(), "some amount", 0, 0, Units.PERCENT, Quantity.Bound.MORE_THAN, null);
        Affinity affinity = new Affinity(claim, label);
        new Arithmetic(
                        claim,
                        new Figure(some, Figure.Part.CHANGE, Lexicon.direction(word), latest, label, false),
                        affinity,
                        candidates(stated, affinity),
                        comparison.lines())
                .work()
                .ifPresent(result -> {
                    if (result.agrees()) {
                        outcomes.accept(result);
                    } else if (result.reversed()) {
                        findings.add(Finding.of(Fault.OPPOSITE, true, word.text(), result.working())
                                .at(
                                        result.last().line(),
                                        result.last().quantity().text()));
                    }
                });
    }

    private void check(Figure claimed, Affinity affinity, List<Stated> candidates, List<Figure> allClaimed) {
        Quantity wanted = claimed.quantity();
        List<Stated> fitting = candidates.stream()
                .filter(stated ->
                        Rivalry.inPeriod(claimed, stated.figure()) && Rivalry.samePart(claimed, stated.figure()))
                .toList();
        Ownership ownership = new Ownership(comparison, claimed, affinity);
        Optional<Stated> agreeing = fitting.stream()
                .filter(stated -> rivalry.agrees(claimed, stated) && !ownership.isOfAnother(stated))
                .findFirst();
        // A figure that another part of the claim accounts for is no rival, unless the two have changed places.
        Optional<Stated> rival = fitting.stream()
                .filter(stated -> !rivalry.agrees(claimed, stated) && rivalry.isRival(claimed, stated))
                .filter(stated -> agreeing.map(same -> ownership.belongsTo(stated, same))
                        .orElseGet(() -> allClaimed.stream().noneMatch(other -> rivalry.agrees(other, stated))))
                .findFirst();
        if (agreeing.isPresent() && rival.isEmpty()) {
            outcomes.matched(claimed, agreeing.get());
            return;
        }
        Optional<Arithmetic.Result> worked =
                new Arithmetic(comparison.claim(), claimed, affinity, candidates, comparison.lines()).work();
        if (worked.isPresent() && worked.get().agrees()) {
            outcomes.accept(worked.get());
        } else if (rival.isPresent()
                && (agreeing.isPresent() || rivalry.isSure(claimed, rival.get(), affinity, candidates))) {
            outcomes.conflict(claimed, rival.get());
        } else if (worked.isPresent()) {
            Arithmetic.Result result = worked.get();
            Finding finding = Finding.of(
                            result.reversed() ? Fault.OPPOSITE : Fault.FIGURE_CONFLICT,
                            true,
                            wanted.text(),
                            result.working())
                    .at(result.last().line(), result.last().quantity().text());
            findings.add(
                    result.reversed()
                            ? finding
                            : finding.fixedBy(Suggestion.Kind.FIGURE, Restyle.figure(wanted, result.quantity())));
        } else {
            outcomes.missing(claimed, candidates);
        }
    }
}
