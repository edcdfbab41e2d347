package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many, and how far: a claim may say less than its source, never more. */
final class Quantifiers {

    /** From most to fewest. */
    static final List<String> QUANTIFIERS = List.of(
            "all|both|every|each|always|whole|everyone|entire(ly)?|unanimous(ly)?|completely|fully",
            "most|majority|mostly|usually|largely|mainly",
            "many|often|frequently",
            "some|several|part|parts|one|half|sometimes|occasionally|partly|partial(ly)?|certain",
            "few|rarely|seldom|minority|handful");

    private Quantifiers() {}

    static Optional<Finding> quantifier(Comparison.Pair pair) {
        Optional<Word> own = quantifierIn(pair.claim(), pair.claimed());
        if (own.isEmpty()
                || Polarity.isNegated(pair.claim(), pair.claimed())
                || quantifierHolds(pair).orElse(true)) {
            return Optional.empty();
        }
        String stated = quantifierIn(pair.source(), pair.stated())
                .map(Word::text)
                .orElseGet(() -> pair.source().quantities().get(0).text());
        return Optional.of(Finding.of(
                        pair.source().quantities().size() == 2 ? Fault.SHARE_CONFLICT : Fault.QUANTIFIER,
                        pair.close(),
                        own.get().text(),
                        "The source says “" + stated + "”, not “" + own.get().text() + "”.")
                .at(pair.line(), stated));
    }

    /** The claim's "most" or "all", where the evidence's own quantifier or share bears it out. */
    static List<Word> borneOut(Comparison.Pair pair) {
        return quantifierIn(pair.claim(), pair.claimed())
                .filter(word -> quantifierHolds(pair).orElse(false))
                .stream()
                .toList();
    }

    /** Empty where the evidence does not say how many. */
    private static Optional<Boolean> quantifierHolds(Comparison.Pair pair) {
        int claimed = quantifierIn(pair.claim(), pair.claimed())
                .map(word -> rank(pair.claim(), word))
                .orElse(-1);
        Optional<Integer> stated = quantifierIn(pair.source(), pair.stated()).map(word -> rank(pair.source(), word));
        if (stated.isPresent()) {
            return Optional.of(claimed == 4 ? stated.get() >= 3 : claimed == 3 || claimed >= stated.get());
        }
        return pair.claim().quantities().isEmpty()
                ? share(pair.source())
                        .map(share ->
                                claimed == 0 ? share >= 100 : claimed == 1 ? share > 50 : claimed != 4 || share < 50)
                : Optional.empty();
    }

    /** A sentence's only percentage, or its "41 of the 50". */
    static Optional<Double> share(Sentence sentence) {
        List<Quantity> figures = sentence.quantities();
        if (figures.size() == 1
                && figures.get(0).unit().equals(Units.PERCENT)
                && sentence.words().stream().allMatch(word -> Lexicon.direction(word) == 0)) {
            return Optional.of(figures.get(0).value());
        }
        boolean partOf = figures.size() == 2
                && figures.get(0).value() <= figures.get(1).value()
                && figures.get(1).value() > 0
                && sentence.text()
                        .substring(
                                figures.get(0).span().end(),
                                figures.get(1).span().start())
                        .matches(" (\\S+ )?(out )?of (\\S+ ){0,3}");
        return partOf
                ? Optional.of(100 * figures.get(0).value() / figures.get(1).value())
                : Optional.empty();
    }

    private static Optional<Word> quantifierIn(Sentence sentence, Clause clause) {
        return clause.words().stream()
                .filter(word -> !(word.is("one") && sentence.has(word.index() - 1, "is|was|are|were"))
                        && word.kind() != Word.Kind.FIGURE
                        && word.kind() != Word.Kind.NAME
                        && rank(sentence, word) >= 0
                        && !(word.is("most") && sentence.has(word.index() - 1, "the|its|'s|at"))
                        && !sentence.has(word.index() - 1, "how|as|at|not")
                        && (!word.is("part|parts|one|half") || sentence.has(word.index() + 1, "of"))
                        && !(word.is("all") && sentence.has(word.index() + 1, "[,.]"))
                        && !sentence.has(word.index() + 1, "-|year|day|week|month|other"))
                .findFirst();
    }

    private static int rank(Sentence sentence, Word word) {
        int rank = IntStream.range(0, QUANTIFIERS.size())
                .filter(i -> word.is(QUANTIFIERS.get(i)))
                .findFirst()
                .orElse(-1);
        return rank == 0
                        && (sentence.has(word.index() - 1, "nearly|almost|not|virtually")
                                || sentence.has(word.index() + 1, "but"))
                ? 1
                : rank;
    }
}
