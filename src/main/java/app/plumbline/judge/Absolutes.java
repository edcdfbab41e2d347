package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words that admit no exception, such as "only", "every" and "tallest". The evidence must go as far. */
final class Absolutes {

    private static final String ABSOLUTE =
            "only|sole(ly)?|always|never|ever|unanimous(ly)?|guarantee[sd]?|prove[sdn]?|definite(ly)?|permanent(ly)?|best|worst|(larg|bigg|small|tall|high|low|long|old|young|fast|cheap|deep|rich|strong|great|busi|saf|deadli)est";

    private Absolutes() {}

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
                        || line.sentence()
                                .has(Quantifiers.QUANTIFIERS.get(0) + "|none|no|any|100|everybody|everything"));
        return all.filter(word -> !matched && claim.quantities().isEmpty())
                .map(word -> Finding.of(
                        Fault.QUANTIFIER,
                        comparison.words().size() <= 5,
                        word.text(),
                        "The evidence does not say “" + word.text() + "”."));
    }
}
