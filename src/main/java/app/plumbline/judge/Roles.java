package app.plumbline.judge;

import app.plumbline.language.Sentence;
import app.plumbline.language.Vocabulary;
import app.plumbline.language.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who did what to whom. */
final class Roles {
    private static final Set<String> SYMMETRIC = Vocabulary.roots(
            "meet marry merge partner border agree sign join collaborate date resemble equal play face tie draw connect link associate speak talk work");

    private Roles() {}

    /** The two sides of a verb, of "than", or of "before" have changed places. */
    static Optional<Finding> swapped(Comparison.Pair pair) {
        for (Word pivot : pair.claimed().words()) {
            boolean verb = (pivot.equals(pair.claimed().verb())
                            || (pivot.matters() && pair.claim().has(pivot.index() + 1, "the|an?")))
                    && pivot.kind() != Word.Kind.FUNCTION
                    && !isSymmetric(pivot)
                    && !pivot.is("takes?|took|costs?|needs?|makes?|gets?");

            if (!(verb || (pivot.is("than|before|after|because|behind") && pivot.kind() != Word.Kind.FIGURE))) {
                continue;
            }
            Optional<Word> other = pair.counterpart(pivot);
            if (other.isEmpty()) {
                continue;
            }
            // Another verb, or another preposition after it, may take its roles the other way: "died of" and "killed".
            boolean sameFrame = pair.claim().has(pivot.index() + 1, "on|of|for|from|in")
                    == pair.source().has(other.get().index() + 1, "on|of|for|from|in");
            if (verb
                    && !sameFrame
                    && !(isPassive(pair.source(), other.get()) && pair.source().has("by"))) {
                continue;
            }
            List<Word> stated = Stream.concat(pair.stated().subject().stream(), pair.stated().words().stream())
                    .distinct()
                    .toList();
            List<Word> left = side(pair.claimed().words(), pivot, -1, stated, other.get());
            List<Word> right = side(pair.claimed().words(), pivot, 1, stated, other.get());
            if (left.isEmpty()
                    && pair.claimed().subject().stream()
                            .anyMatch(word ->
                                    word.matters() && pair.line().inherited().contains(word.root()))) {
                left = pair.stated().subject().stream()
                        .filter(word -> word.is("he|she|it|they"))
                        .toList();
            }
            if (left.isEmpty() || right.isEmpty()) {
                continue;
            }
            boolean flipped = verb && isPassive(pair.claim(), pivot) != isPassive(pair.source(), other.get());
            boolean asVerb = !verb
                    || other.get().equals(pair.stated().verb())
                    || pair.source().grammar().tag(other.get()).equals("VERB")
                    || pair.source().has(other.get().index() + 1, "the|an?");

            boolean crossed = left.get(0).index() > other.get().index()
                    && right.get(0).index() < other.get().index();
            boolean straight = left.get(0).index() < other.get().index()
                    && right.get(0).index() > other.get().index();
            // "Oil spilled from the tanker" is still "the tanker spilled oil".
            boolean oblique = verb
                    && crossed
                    && pair
                            .source()
                            .words()
                            .subList(other.get().index(), left.get(0).index())
                            .stream()
                            .anyMatch(word -> word.is("from|in|at|on|of|with|during|for"))
                    && !pair.claim().has(pivot.index() + 1, "from|in|at|on|of|with|during|for");
            // A passive without its agent says nothing of who did it.
            boolean agentless = flipped && !(isPassive(pair.claim(), pivot) ? pair.claim() : pair.source()).has("by");
            boolean bothPassive = verb
                    && !flipped
                    && isPassive(pair.claim(), pivot)
                    && !(pair.claim().has("by") && pair.source().has("by"));
            if (asVerb
                    && !oblique
                    && !agentless
                    && !bothPassive
                    && (flipped ? straight : crossed)
                    && !pair.source().has(other.get().index() - 1, "[,\"]")) {
                return Optional.of(Finding.of(
                                Fault.ROLES_SWAPPED,
                                pair.close() && pair.claim().keyWords().size() <= 9,
                                pivot.text(),
                                "The source has it the other way round.")
                        .at(pair.line(), other.get().text()));
            }
        }
        return Optional.empty();
    }

    /** The evidence's counterparts of the claim's words on one side of the pivot, where they stand on one side only. */
    private static List<Word> side(List<Word> claimed, Word pivot, int side, List<Word> stated, Word statedPivot) {
        List<Word> found = new ArrayList<>();
        for (Word word : claimed) {
            if (word.matters()
                    && Integer.signum(word.index() - pivot.index()) == side
                    && claimed.stream()
                                    .filter(own -> own.root().equals(word.root()))
                                    .count()
                            == 1) {
                List<Word> same = stated.stream()
                        .filter(other -> other.root().equals(word.root()) && !other.equals(statedPivot))
                        .toList();
                if (same.size() == 1) {
                    found.add(same.get(0));
                }
            }
        }
        return found;
    }

    static boolean isPassive(Sentence sentence, Word verb) {
        int at = verb.index();
        boolean afterBe = sentence.has(at - 1, "is|are|was|were|be|been|being")
                || (sentence.has(at - 2, "is|are|was|were|be|been")
                        && sentence.has(at - 1, "not|also|later|then|.*ly"));
        return !verb.is(".*ing")
                && (afterBe
                        || (sentence.has(at + 1, "by")
                                && sentence.words().stream()
                                        .skip(at + 2L)
                                        .limit(2)
                                        .noneMatch(word ->
                                                word.kind() == Word.Kind.FIGURE || word.is("margin|majority"))));
    }

    static boolean isSymmetric(Word verb) {
        return SYMMETRIC.contains(verb.root());
    }
}
