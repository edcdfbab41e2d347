package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Times;
import app.plumbline.language.Word;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A denial whose object is a figure or a date: "is not $50", "was not in 2020". {@link Polarity} looks at words only. */
final class DeniedFigures {
    private DeniedFigures() {}

    /** One side denies the very figure or date that the other gives. */
    static Optional<Finding> of(Comparison comparison) {
        Sentence claim = comparison.claim();
        List<Word> longer =
                claim.words().stream().filter(word -> word.is("longer")).toList();
        Line line = comparison
                .closest()
                .filter(closest -> comparison.wordShare(closest, longer) >= Comparison.CLOSE)
                .orElse(null);
        if (line == null) {
            return Optional.empty();
        }
        Sentence source = line.sentence();
        Stream<Finding> figures = claim.quantities().stream()
                .flatMap(own -> opposed(
                        claim,
                        own.span(),
                        line,
                        source.quantities().stream()
                                .filter(other -> Amounts.agree(own, other))
                                .map(Quantity::span)
                                .toList())
                        .stream());
        Stream<Finding> dates = claim.periods().stream()
                .flatMap(own -> opposed(
                        claim,
                        own.span(),
                        line,
                        source.periods().stream()
                                .filter(other -> Times.order(own) == Times.order(other))
                                .map(Period::span)
                                .toList())
                        .stream());
        return Stream.concat(figures, dates).findFirst();
    }

    private static Optional<Finding> opposed(Sentence claim, Span own, Line line, List<Span> same) {
        Sentence source = line.sentence();
        boolean inClaim = isDenied(claim, own);
        Sentence affirming = inClaim ? source : claim;
        if (same.isEmpty()
                || same.stream().anyMatch(other -> isDenied(source, other) == inClaim)
                || affirming.grammar().clauses().stream().anyMatch(clause -> Polarity.isNegated(affirming, clause))) {
            return Optional.empty();
        }
        String claimed = own.of(claim.text());
        String stated = same.get(0).of(source.text());
        // Among several figures, the denied one may be the one that both sides correct.
        boolean sure = affirming.quantities().size() <= 1 && affirming.periods().size() <= 1;
        return Optional.of(Finding.of(
                        Fault.NEGATED,
                        sure,
                        claimed,
                        inClaim
                                ? "The claim denies “" + claimed + "”, but the source gives it."
                                : "The source denies “" + stated + "”.")
                .at(line, stated));
    }

    private static boolean isDenied(Sentence sentence, Span figure) {
        int at = sentence.indexBefore(figure);
        while (sentence.has(at, "be|been|in|on|at")) {
            at--;
        }
        // "40%, if not 50%" goes further rather than denying.
        return (sentence.has(at, "not|n't|never|cannot") && !sentence.has(at - 1, "if"))
                || (sentence.has(at, "longer") && sentence.has(at - 1, "no"));
    }
}
