package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Negation: whether one side denies what the other affirms. */
final class Polarity {
    private static final String NEGATIVE =
            "not|n't|no|never|neither|nor|none|nobody|nothing|without|unable|lack(s|ed|ing)?|den(y|ies|ied|ying)|refus(e|es|ed|ing)|untrue|false(ly)?|non";

    private Polarity() {}

    static boolean negates(Sentence sentence, Word word) {
        int at = word.index();
        boolean idiom = word.is("not")
                ? sentence.has(at + 1, "only|just|least|all|every|always")
                        || sentence.words().stream().skip(at).limit(8).anyMatch(later -> later.is("until"))
                : word.is("no") && sentence.has(at + 1, "[.,]|doubt|matter");
        return word.kind() != Word.Kind.FIGURE
                && word.kind() != Word.Kind.NAME
                && !idiom
                && (word.is(NEGATIVE)
                        || (word.is("fail(s|ed|ing)?|declin(es|ed)|yet")
                                && sentence.has(at + 1, "to")
                                && !sentence.has(at + 2, "[\\d$€£].*"))
                        || word.is(
                                "exclud(es|ed)|un(affected|harmed|hurt|changed|available|beaten|paid|confirmed|injured|damaged|resolved|solved|known)")
                        || (word.is("rul(e|es|ed|ing)") && sentence.has(at + 1, "out")));
    }

    private static List<Word> cues(Sentence sentence, Clause clause) {
        return Stream.concat(clause.subject().stream(), clause.words().stream())
                .distinct()
                .filter(word -> negates(sentence, word))
                .toList();
    }

    /** One of a brief claim's words stands in the evidence only as the thing denied: "neither passwords nor cards". */
    static Optional<Finding> deniedElsewhere(Comparison comparison) {
        Sentence claim = comparison.claim();
        if (comparison.words().size() > 6
                || claim.words().stream().anyMatch(word -> negates(claim, word) || word.is("only|few|free|un.*"))) {
            return Optional.empty();
        }
        for (Word own : comparison.words()) {
            List<Line> holding = comparison.lines().stream()
                    .filter(line -> line.sentence().roots().contains(own.root()))
                    .toList();
            if (!holding.isEmpty()
                    && holding.stream()
                            .allMatch(line -> line.sentence().words().stream()
                                    .filter(word -> word.root().equals(own.root()))
                                    .allMatch(word -> line.sentence().has(word.index() - 1, "no|neither|nor|without")
                                            && !line.sentence()
                                                    .words()
                                                    .get(word.index() - 1)
                                                    .kind()
                                                    .equals(Word.Kind.FIGURE)))) {
                return Optional.of(
                        Finding.of(Fault.NEGATED, true, own.text(), "The source denies “" + own.text() + "”.")
                                .at(holding.get(0), own.text()));
            }
        }
        return Optional.empty();
    }

    static boolean isNegated(Sentence sentence, Clause clause) {
        return !cues(sentence, clause).isEmpty();
    }

    /** One side denies the very word that the other affirms. */
    static Optional<Finding> negated(Comparison.Pair pair) {
        List<Word> own = cues(pair.claim(), pair.claimed());
        List<Word> other = cues(pair.source(), pair.stated());
        if (own.isEmpty() == other.isEmpty()
                || Opposites.opposed(pair).stream()
                        .anyMatch(words -> !own.contains(words.get(0)) && !other.contains(words.get(1)))) {
            return Optional.empty();
        }
        boolean inClaim = other.isEmpty();
        Sentence denying = inClaim ? pair.claim() : pair.source();
        List<Word> affirming = inClaim ? pair.stated().words() : pair.claimed().words();
        for (Word cue : inClaim ? own : other) {
            List<Word> focus = denying.words().stream()
                    .skip(cue.index() + 1L)
                    .takeWhile(word -> !word.is("[,;:.(]|but|and|because|when|until|if|while"))
                    .filter(
                            word -> (word.matters() || word.kind() == Word.Kind.LIGHT)
                                    && !word.is(
                                            "out|evidence|traces?|cases?|signs?|proof|indication|significant(ly)?|longer|true|.*ly|reports?|claims?|allegations?"))
                    .limit(1)
                    .toList();
            // "Lisbon, not Porto" denies nothing of a sentence that has the word again, undenied.
            if (!focus.isEmpty()
                    && !(cue.is("non")
                            && pair.claim().has("non")
                            && pair.source().has("non"))
                    && affirming.stream()
                            .anyMatch(word -> word.kind() != Word.Kind.FUNCTION && Lexicon.same(focus.get(0), word))
                    && denying.words().stream()
                                    .filter(word ->
                                            word.root().equals(focus.get(0).root()))
                                    .count()
                            == 1) {
                String words = cue.span()
                        .joined(focus.get(0).span())
                        .of(denying.text())
                        .replaceFirst("^n't", "not");
                boolean sure = pair.close()
                        && !affirming.stream()
                                .anyMatch(
                                        word -> !denying.roots().contains(word.root())
                                                && !(cue.is("none|nobody|nothing|never")
                                                        && word.is("only|few|little|rarely|hardly"))
                                                && word.is(
                                                        "only|few|little|rarely|hardly|instead|rather|free|avoid.*|prevent.*|stop.*|reject.*|(un|non|im|in|dis).*(ed|ble|ive|ent|al)|.*less"));
                return Optional.of(Finding.of(
                                Fault.NEGATED,
                                sure,
                                inClaim
                                        ? words
                                        : pair.claim()
                                                .textOf(affirming.stream()
                                                        .filter(word -> Lexicon.same(focus.get(0), word))
                                                        .limit(1)
                                                        .toList()),
                                inClaim
                                        ? "The claim says “" + words + "”, but the source does not deny it."
                                        : "The source says “" + words + "”.")
                        .at(pair.line(), inClaim ? "" : words));
            }
        }
        return Optional.empty();
    }

    /** The claim's words of denial, where the evidence denies too. */
    static List<Word> deniedOnBothSides(Comparison.Pair pair) {
        return isNegated(pair.source(), pair.stated()) ? cues(pair.claim(), pair.claimed()) : List.of();
    }
}
