package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Figure;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Units;
import app.plumbline.model.Alignment.Aspect;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Suggestion;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Records what became of a claimed figure: matched, worked out, in conflict or missing. */
final class FigureFindings {
    private static final Pattern DENIED =
            Pattern.compile("(?i)(?:no(?! (?:more|fewer|less) )|not|never|cannot|[a-z]+n['’]t) ");

    private final Comparison comparison;
    private final Findings findings;
    private final Rivalry rivalry;

    FigureFindings(Comparison comparison, Findings findings, Rivalry rivalry) {
        this.comparison = comparison;
        this.findings = findings;
        this.rivalry = rivalry;
    }

    void accept(Arithmetic.Result result) {
        findings.match(Aspect.NUMBER, result.working());
        findings.derive(result.sentence());
        findings.explain(comparison.claim().words().stream()
                .filter(
                        word -> Lexicon.direction(word) != 0
                                || word.is(
                                        "lost|change|difference|combined|together|altogether|ratio|net|share|margin|account(s|ed)?|represent(s|ed)?"))
                .toList());
    }

    void matched(Figure claimed, Stated stated) {
        Quantity wanted = claimed.quantity();
        findings.agree(
                Aspect.NUMBER,
                new Findings.Agreement(stated.line(), stated.quantity().text(), wanted.text()));
        if (claimed.part() == Figure.Part.CHANGE
                && stated.figure().part() == Figure.Part.CHANGE
                && claimed.direction() * stated.figure().direction() < 0
                && stated.affinity() >= 0.4
                && comparison.claim().words().stream().noneMatch(word -> word.is("than"))) {
            String way = stated.figure().direction() > 0 ? "a rise" : "a fall";
            findings.add(Finding.of(
                            Fault.OPPOSITE,
                            true,
                            wanted.text(),
                            "The source gives " + stated.quantity().text() + " as " + way + ".")
                    .at(stated.line(), stated.quantity().text()));
        }
    }

    void conflict(Figure claimed, Stated rival) {
        Quantity wanted = claimed.quantity();
        Quantity stated = rival.against(claimed, comparison.claim());
        boolean overstated = Amounts.relate(wanted, stated) == Amounts.Relation.OVERSTATES;
        Fault fault = overstated ? Fault.FIGURE_OVERSTATED : Fault.FIGURE_CONFLICT;
        String given = rival.quantity().text();
        // A denied bound cannot take another "not", and may hold the sentence's verb, so it is never swapped in or out.
        if (DENIED.matcher(given).lookingAt() || DENIED.matcher(wanted.text()).lookingAt()) {
            String detail = "The source says “" + given + "”, and the claim “" + wanted.text() + "”.";
            // "Do not take more than 4 g" sets the same limit as "must not exceed 4 g".
            boolean sameLimit = wanted.value() == stated.value()
                    && DENIED.matcher(wanted.text()).lookingAt()
                    && rival.line().sentence().has("not|n't|never")
                    && stated.bound() == Quantity.Bound.MORE_THAN;
            if (sameLimit) {
                findings.match(Aspect.NUMBER, "");
            } else {
                findings.add(Finding.of(fault, true, wanted.text(), detail).at(rival.line(), given));
            }
            return;
        }
        String detail = "The source says " + (overstated ? "only " : "") + given + ", not " + wanted.text() + ".";
        findings.add(Finding.of(fault, true, wanted.text(), detail)
                .at(rival.line(), given)
                .fixedBy(Suggestion.Kind.FIGURE, overstated ? stated.text() : Restyle.figure(wanted, stated)));
    }

    void missing(Figure claimed, List<Stated> candidates) {
        Quantity wanted = claimed.quantity();
        Optional<Line> closest = comparison
                .closest()
                .filter(line -> line.sentence().quantities().size() == 2
                        && comparison.wordShare(line, List.of()) >= Comparison.CLOSE);
        Optional<Double> share = closest.filter(
                        line -> wanted.unit().equals(Units.PERCENT) && claimed.part() == Figure.Part.LEVEL)
                .flatMap(line -> Quantifiers.share(line.sentence()));
        if (share.isPresent()) {
            findings.add(Finding.of(
                            Fault.SHARE_CONFLICT,
                            true,
                            wanted.text(),
                            "The source's figures give " + Math.round(share.get()) + "%, not " + wanted.text() + ".")
                    .at(
                            closest.get(),
                            closest.get().sentence().quantities().get(0).text()));
            return;
        }
        Optional<Stated> elsewhere = candidates.stream()
                .filter(stated -> rivalry.agrees(claimed, stated))
                .findFirst();
        if (elsewhere.isPresent()) {
            Figure stated = elsewhere.get().figure();
            Period period = stated.period();
            String role = !Rivalry.inPeriod(claimed, stated) && period != null
                    ? "for " + period.text()
                    : Rivalry.samePart(claimed, stated)
                            ? "for something else"
                            : switch (stated.part()) {
                                case FROM -> "as the earlier figure";
                                case CHANGE -> "as the size of the change";
                                case TO -> "as the level reached";
                                case LEVEL -> "for something else";
                            };
            findings.add(Finding.of(
                            Fault.FIGURE_ELSEWHERE,
                            true,
                            wanted.text(),
                            "The source gives " + stated.quantity().text() + " " + role + ".")
                    .at(elsewhere.get().line(), stated.quantity().text()));
            return;
        }

        // A small count in words may sum up a list, and "the first" may be said in other ways.
        boolean countable = !wanted.text().matches(".*\\d.*")
                && wanted.value() <= 10
                && (wanted.unit().isEmpty() || wanted.unit().equals(Units.ORDINAL));
        boolean sure = !countable
                || (wanted.unit().equals(Units.ORDINAL) && comparison.words().size() <= 8);
        findings.add(Finding.of(
                Fault.FIGURE_MISSING, sure, wanted.text(), "The evidence does not give “" + wanted.text() + "”."));
    }
}
