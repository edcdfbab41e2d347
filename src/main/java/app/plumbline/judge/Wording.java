package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Suggestion;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Words that the claim has changed or added, in a sentence that otherwise follows its source. */
final class Wording {
    private Wording() {}

    /** "Tuesday" for "Monday", "injured" for "killed", "profit" for "revenue". */
    static Optional<Finding> alternative(Comparison.Pair pair) {
        Set<String> stated = pair.stated().roots();
        for (Word own : pair.claimed().words()) {
            if (!own.matters()
                    || stated.contains(own.root())
                    || !Collections.disjoint(Lexicon.listedAsSame(own), stated)) {
                continue;
            }
            for (Word other : pair.stated().words()) {
                if (other.matters()
                        && !pair.claim().roots().contains(other.root())
                        && Lexicon.isAlternative(own, other.root())) {
                    return Optional.of(Finding.of(
                                    Fault.ALTERNATIVE,
                                    pair.close(),
                                    own.text(),
                                    "The source says “" + other.text() + "”, not “" + own.text() + "”.")
                            .at(pair.line(), other.text())
                            .fixedBy(Suggestion.Kind.WORDING, other.text()));
                }
            }
        }
        return Optional.empty();
    }

    /** The claim's missing words that stand between the same neighbours as some other word of the evidence. */
    static List<Word> substituted(Comparison comparison, List<Word> missing) {
        Sentence claim = comparison.claim();
        return missing.stream()
                .filter(word -> comparison.lines().stream()
                        .anyMatch(line -> line.sentence().keyWords().stream()
                                .anyMatch(other -> !claim.roots().contains(other.root())
                                        && sameSlot(claim, word, line.sentence(), other)
                                        && !Lexicon.isKindOf(other, word))))
                .toList();
    }

    private static String neighbour(Sentence sentence, Word word, int side) {
        int at = word.index() + side;
        while (sentence.has(at, "the|an?")) {
            at += side;
        }
        return sentence.has(at, "[\\p{L}\\d$€£].*") ? sentence.words().get(at).root() : "";
    }

    /** A run of missing words in a claim that is otherwise all there, with too little left in the evidence to be their paraphrase. */
    static Optional<Finding> addition(Comparison comparison, List<Word> missing) {
        Sentence claim = comparison.claim();
        if (missing.size() < 2 || missing.size() == comparison.words().size()) {
            return Optional.empty();
        }
        long spare = comparison.lines().stream()
                .flatMap(line -> line.sentence().keyWords().stream())
                .filter(word ->
                        word.kind() == Word.Kind.CONTENT && !claim.roots().contains(word.root()))
                .map(Word::root)
                .distinct()
                .count();
        String words = missing.stream().map(Word::text).collect(Collectors.joining(", "));
        return missing.size() >= spare + 2
                ? Optional.of(Finding.of(
                        Fault.ADDITION,
                        comparison.words().size() <= 8
                                && missing.stream().noneMatch(word -> word.kind() == Word.Kind.NAME),
                        missing.get(0).text(),
                        "The evidence has nothing for “" + words + "”."))
                : Optional.empty();
    }

    /** "Measles cases" where the matching clause has "mumps cases", in evidence that speaks of both. */
    static Optional<Finding> swappedIn(Comparison comparison, Comparison.Pair pair) {
        int verbAt = Optional.ofNullable(pair.claimed().verb())
                .flatMap(pair::counterpart)
                .map(Word::index)
                .orElse(0);
        for (Word own : pair.claimed().words()) {
            // A name may also be in the same sentence in another role:
            // "forecasters in Bermuda saw it strike the Azores".
            boolean object = own.kind() == Word.Kind.NAME
                    && pair.claimed().verb() != null
                    && pair.claimed().verb().matters()
                    && own.index() == pair.claimed().verb().index() + 1
                    && pair.source().words().stream()
                            .noneMatch(word -> word.root().equals(own.root()) && word.index() > verbAt);
            if (!own.matters()
                    || !comparison.hasLiterally(own)
                    || (Lexicon.isIn(own, pair.line().roots()) && !object)) {
                continue;
            }
            for (Word other : pair.stated().words()) {
                if (other.kind() == own.kind()
                        && !own.is("last|next|this")
                        && !pair.claim().roots().contains(other.root())
                        && sameSlot(pair.claim(), own, pair.source(), other)) {
                    return Optional.of(Finding.of(
                                    Fault.SUBSTITUTED,
                                    pair.closeness() >= 0.65
                                            && comparison.words().size() <= 6
                                            && pair.source().keyWords().size() <= 8,
                                    own.text(),
                                    "The source says this of “" + other.text() + "”, not “" + own.text() + "”.")
                            .at(pair.line(), other.text()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the line has, in the place of one of the claim's words, another word that the evidence tells apart from it. */
    static boolean isOfAnother(Comparison comparison, Line line) {
        Sentence claim = comparison.claim();
        return line.passage().row() == null
                && comparison.words().size() <= 6
                && comparison.words().stream()
                        .anyMatch(own -> comparison.hasLiterally(own)
                                && !Lexicon.isIn(own, line.roots())
                                && line.sentence().keyWords().stream()
                                        .anyMatch(other -> !claim.roots().contains(other.root())
                                                && !neighbour(claim, own, 1).isEmpty()
                                                && sameSlot(claim, own, line.sentence(), other)));
    }

    private static boolean sameSlot(Sentence claim, Word own, Sentence source, Word other) {
        return (neighbour(claim, own, -1).equals(neighbour(source, other, -1))
                        || (own.index() > 0 && source.has(other.index() - 1, "it|he|she|they")))
                && neighbour(claim, own, 1).equals(neighbour(source, other, 1));
    }
}
