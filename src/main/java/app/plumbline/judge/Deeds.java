package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether the claim's subject is the one who does its verb in the evidence. */
final class Deeds {

    private Deeds() {}

    /** The evidence has the claim's subject and its verb, but nowhere does the one do the other. */
    static Optional<Finding> detached(Comparison comparison, Clause claimed) {
        Word verb = claimed.verb();
        if (verb == null
                || !verb.matters()
                || claimed.passive()
                || !Subjects.isDefinite(claimed.subject())
                || !comparison.has(verb)
                || comparison.claim().has(verb.index() + 1, "out|off|up|down")
                || !comparison.claim().quantities().isEmpty()
                || !comparison.claim().periods().isEmpty()
                || Lexicon.direction(verb) != 0
                || claimed.subject().stream().anyMatch(word -> word.matters() && !comparison.has(word))) {
            return Optional.empty();
        }
        for (Line line : comparison.lines()) {
            for (Word stated : line.sentence().words()) {
                if (stated.kind() != Word.Kind.FUNCTION
                        && Lexicon.same(verb, stated)
                        && (line.passage().row() != null || isDoneBy(claimed.subject(), line, stated))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(Finding.of(
                Fault.DETACHED,
                comparison.words().size() <= 6
                        && (comparison.hasLiterally(verb) || Subjects.isNamed(claimed.subject())),
                verb.text(),
                "The evidence mentions both, but does not say that “"
                        + comparison.claim().textOf(claimed.subject()) + "” " + verb.text() + " this."));
    }

    private static boolean isDoneBy(List<Word> subject, Line line, Word verb) {
        Sentence source = line.sentence();
        Set<String> roots = Clause.rootsOf(subject);
        List<Word> mentions = source.words().stream()
                .filter(word ->
                        word.matters() ? Lexicon.isIn(word, roots) : word.is("he|she|it|they|his|her|its|their|we"))
                .toList();
        // "Shared an office with its founder" has the deed only as a noun, and as someone else's.
        boolean noun = source.has(verb.index() - 1, "the|an?|its|'s")
                && source.has(WordOrder.governor(source, verb), "with|for|to|from|about|near|of|as")
                && !source.has("is|was|are|were|became|serv.*|act.*|named");
        if (noun
                && mentions.stream()
                        .noneMatch(mention -> mention.matters() && Math.abs(mention.index() - verb.index()) <= 3)) {
            return false;
        }
        // "The cup was won" does not say by whom.
        if (Roles.isPassive(source, verb)
                && !source.has("by")
                && !mentions.isEmpty()
                && mentions.stream().allMatch(mention -> verb.index() - mention.index() > 5)) {
            return false;
        }
        if (mentions.isEmpty()) {
            return !Collections.disjoint(roots, line.inherited()) || Roles.isPassive(source, verb);
        }
        return mentions.stream()
                .anyMatch(mention -> mention.index() > verb.index()
                        || source.words().subList(mention.index(), verb.index()).stream()
                                .noneMatch(word -> word.is("how|about|where|whose|why|when|while|before|after")
                                        && word.index() > mention.index() + 2
                                        && !source.has(word.index() + 1, ",")
                                        && word.kind() != Word.Kind.FIGURE));
    }
}
