package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many, and how far: a claim may say less than its source, never more. */
final class Quantifiers {

    /** From most to fewest. */
    private static final List<String> QUANTIFIERS = List.of(
            "all|both|every|each|always|whole|everyone|entire(ly)?|unanimous(ly)?|completely|fully",
            "most|majority|mostly|usually|largely|mainly",
            "many|often|frequently",
            "some|several|part|parts|one|half|sometimes|occasionally|partly|partial(ly)?|certain",
            "few|rarely|seldom|minority|handful");

    private static final String ABSOLUTE =
            "only|sole(ly)?|always|never|ever|unanimous(ly)?|guarantee[sd]?|prove[sdn]?|definite(ly)?|permanent(ly)?|best|worst|(larg|bigg|small|tall|high|low|long|old|young|fast|cheap|deep|rich|strong|great|busi|saf|deadli)est";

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

    /** "The only" or "the tallest", where the evidence lacks the word or has "one of the" or "second" before it. */
    static Optional<Finding> absolute(Comparison comparison) {
        Sentence claim = comparison.claim();
        for (Word word : claim.words().stream()
                .filter(one -> (one.is(ABSOLUTE)
                                || (one.is("most")
                                        && claim.has(one.index() - 1, "the|'s")
                                        && !claim.has(one.index() + 1, "in|of|since|ever|for|[.,]")
                                        && comparison.has(one)))
                        && one.kind() != Word.Kind.NAME)
                .toList()) {
            boolean there = comparison.has(word)
                    && (comparison.words().size() > 6
                            || word.kind() != Word.Kind.CONTENT
                            || comparison.lines().stream()
                                    .anyMatch(line -> Lexicon.isIn(word, line.roots())
                                            && comparison.wordShare(line, List.of(word)) >= 0.5));
            if (!there
                    && !(word.is("unanimous.*")
                            && comparison.lines().stream()
                                    .anyMatch(line -> line.sentence().has("all|every")))
                    && !isQualified(claim, word.root())
                    && !(word.is("only") && claim.quantities().size() + (claim.has("not") ? 1 : 0) > 0)
                    && !(word.is("never")
                            && comparison.lines().stream()
                                    .anyMatch(line -> line.sentence().has("not|no|n't|yet|without")))) {
                return Optional.of(Finding.of(
                        Fault.QUANTIFIER,
                        comparison.words().size() <= 10,
                        word.text(),
                        "The evidence does not say “" + word.text() + "”."));
            }
            List<Line> holding = comparison.lines().stream()
                    .filter(line -> line.sentence().roots().contains(word.root())
                            && comparison.wordShare(line, List.of()) >= 0.5)
                    .toList();
            if (!isQualified(claim, word.root())
                    && !holding.isEmpty()
                    && holding.stream().allMatch(line -> isQualified(line.sentence(), word.root()))) {
                return Optional.of(Finding.of(
                                Fault.QUANTIFIER,
                                true,
                                word.text(),
                                "The source does not call it the “" + word.text() + "” outright.")
                        .at(holding.get(0), word.text()));
            }
        }
        return Optional.empty();
    }

    private static boolean isQualified(Sentence sentence, String root) {
        return sentence.words().stream()
                .filter(word -> word.root().equals(root))
                .allMatch(word -> {
                    String before = sentence.textOf(
                                    sentence.words().subList(Math.max(0, word.index() - 6), word.index()))
                            .toLowerCase(Locale.ROOT);
                    return before.matches(
                            ".*\\b(one of|among|some of)\\b.*|.*\\b(second|third|fourth|fifth|\\d+(nd|rd|th)) ?-?");
                });
    }

    /** "Every creditor", where the evidence speaks of creditors but never of all of them. */
    static Optional<Finding> universal(Comparison comparison) {
        Sentence claim = comparison.claim();
        Optional<Word> all = claim.words().stream()
                .filter(word -> word.is("all|every")
                        && !claim.has(word.index() - 1, "in|at|not|nearly|almost|of")
                        && !claim.has(word.index() + 1, "day|week|month|year|hour|morning|night|\\d.*|-"))
                .findFirst();
        boolean matched = comparison.lines().stream()
                .anyMatch(line -> line.passage().row() != null
                        || line.sentence().has(QUANTIFIERS.get(0) + "|none|no|any|100|everybody|everything"));
        return all.filter(word -> !matched && claim.quantities().isEmpty())
                .map(word -> Finding.of(
                        Fault.QUANTIFIER,
                        comparison.words().size() <= 5,
                        word.text(),
                        "The evidence does not say “" + word.text() + "”."));
    }
}
