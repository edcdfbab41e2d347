package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Word;
import app.plumbline.model.Suggestion;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Words that point the other way: "rose" for "fell", unless a denial or an exchange of sides turns them back. */
final class Opposites {

    private Opposites() {}

    /** Pairs of a claimed word and its opposite in the evidence, where neither side has both. */
    static List<List<Word>> opposed(Comparison.Pair pair) {
        Set<String> stated = pair.stated().roots();
        Set<String> claimed = pair.claimed().roots();
        return pair.claimed().words().stream()
                .filter(word -> word.kind() == Word.Kind.CONTENT
                        && !word.is("n?ever")
                        && !Polarity.negates(pair.claim(), word)
                        && !stated.contains(word.root())
                        && Collections.disjoint(Lexicon.listedAsSame(word), stated))
                .flatMap(word -> pair.stated().words().stream()
                        .filter(other -> other.kind() == Word.Kind.CONTENT
                                && !(other.is("un.*") && Polarity.isNegated(pair.claim(), pair.claimed()))
                                && !claimed.contains(other.root())
                                && Lexicon.isOpposite(word, other.root()))
                        .limit(1)
                        .map(other -> List.of(word, other)))
                .toList();
    }

    static Optional<Finding> opposite(Comparison.Pair pair) {
        List<List<Word>> opposed = opposed(pair);
        if (opposed.isEmpty()
                || Exceptions.turnsRound(pair)
                || Polarity.isNegated(pair.claim(), pair.claimed())
                        != Polarity.isNegated(pair.source(), pair.stated())) {
            return Optional.empty();
        }
        Word own = opposed.get(0).get(0);
        Word other = opposed.get(0).get(1);

        return !converse(pair).isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(
                                Fault.OPPOSITE,
                                pair.close(),
                                own.text(),
                                "The source says “" + other.text() + "”, not “" + own.text() + "”.")
                        .at(pair.line(), other.text())
                        .fixedBy(Suggestion.Kind.WORDING, other.text()));
    }

    /** The claim's word, where it is the evidence's opposite with the sides exchanged: "A lost to B" for "B beat A". */
    static List<Word> converse(Comparison.Pair pair) {
        Optional<Word> subject = pair.claimed().subject().stream()
                .filter(Word::matters)
                .flatMap(word -> pair.counterpart(word).stream())
                .findFirst();
        boolean objectLeads = pair.claimed().complement().stream()
                .filter(Word::matters)
                .flatMap(word -> pair.counterpart(word).stream())
                .anyMatch(pair.stated().subject()::contains);
        boolean exchanged = objectLeads
                && pair.claimed().passive() == pair.stated().passive()
                && pair.claim().has("than|to|from|before|after|behind|ahead|beat|defeated");
        return opposed(pair).stream()
                .filter(words -> exchanged
                        && subject.filter(word -> word.index() > words.get(1).index())
                                .isPresent())
                .limit(1)
                .map(words -> words.get(0))
                .toList();
    }

    /** The claim's denied word, where the evidence affirms its opposite: "not allowed" for "banned". */
    static List<Word> deniedByOpposite(Comparison.Pair pair) {
        return Polarity.isNegated(pair.claim(), pair.claimed()) && !Polarity.isNegated(pair.source(), pair.stated())
                ? opposed(pair).stream().limit(1).map(words -> words.get(0)).toList()
                : List.of();
    }
}
