package app.plumbline.judge;

import app.plumbline.language.Grammar;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Sentence;
import app.plumbline.language.Vocabulary;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether a clause of the evidence asserts the claim's own predicate, or only has its words in some other statement. */
final class Predicates {
    private static final int BRIEF = 7;
    /** What follows these verbs is asserted too. */
    private static final Set<String> TRANSPARENT = Vocabulary.roots("""
            say tell report announce confirm state find show reveal conclude rule admit acknowledge note add explain write testify discover
            prove establish determine manage begin start continue finish keep remain become end help succeed decide vote force mean
            indicate record declare recall describe learn know realize see observe disclose order estimate choose opt pay bring cause conduct carry hold suffer""");

    private Predicates() {}

    /** The evidence's clause is about doing something that the claim does not mention, and the claim's verb is not in it. */
    static boolean differ(Comparison.Pair pair) {
        Word own = pair.claimed().verb();
        Word stated = pair.stated().verb();
        if (own == null
                || stated == null
                || !stated.matters()
                || pair.claim().keyWords().size() > BRIEF
                || pair.claimed().words().stream()
                        .anyMatch(word -> word.kind() != Word.Kind.FUNCTION && Lexicon.same(word, stated))) {
            return false;
        }
        Optional<Word> counterpart = own.kind() == Word.Kind.FUNCTION ? Optional.empty() : pair.counterpart(own);
        boolean beforeIt =
                counterpart.filter(word -> word.index() < stated.index()).isPresent();
        boolean ownClause = counterpart
                .filter(word ->
                        pair.source().words().subList(Math.min(stated.index(), word.index()), word.index()).stream()
                                .anyMatch(link -> link.is("[,;:]|and|after|when|which|who|as|by|before")))
                .isPresent();
        return !beforeIt
                && !ownClause
                && !(TRANSPARENT.contains(stated.root())
                        && (counterpart.isPresent() || own.kind() == Word.Kind.FUNCTION));
    }

    /** Both have the claim's subject, the claim says what it is, and the evidence says only where it stands or what it did. */
    static Optional<Finding> unasserted(Comparison.Pair pair) {
        Word own = pair.claimed().verb();
        Word stated = pair.stated().verb();
        if (own == null
                || stated == null
                || !pair.claim().quantities().isEmpty()
                || !pair.claim().periods().isEmpty()
                || !differ(pair)
                || Polarity.isNegated(pair.claim(), pair.claimed())
                || pair.claimed().words().stream()
                        .anyMatch(word -> word.matters()
                                && !pair.stated().roots().contains(word.root())
                                && pair.counterpart(word)
                                        .filter(other -> other.is(".*(er|or|ion|ment)s?"))
                                        .isEmpty())) {
            return Optional.empty();
        }
        // "X is the coach" is also said by "the coach, X, resigned", which has both before the verb.
        boolean apposed = pair.claimed().words().stream()
                        .filter(Word::matters)
                        .flatMap(word -> pair.counterpart(word).stream())
                        .map(word -> word.index() < stated.index())
                        .distinct()
                        .count()
                == 1;
        return apposed
                ? Optional.empty()
                : Optional.of(Finding.of(
                                Fault.MERE_MENTION,
                                pair.source().keyWords().size() <= 10
                                        && !pair.stated().passive()
                                        && Subjects.sameParty(
                                                pair.claimed().subject(),
                                                pair.stated().subject())
                                        && !pair.source().has(stated.index() - 1, "who|which|that")
                                        && !stated.is("serv.*|work.*|act.*|rank.*|lie.*|appoint.*|elect.*|born")
                                        && (own.kind() == Word.Kind.FUNCTION || !Lexicon.isKindOf(stated, own)),
                                own.text(),
                                "The source has these words, but what it says is “" + stated.text() + "”.")
                        .at(pair.line(), stated.text()));
    }

    /** "From A to B", where the evidence goes from B to A. */
    static Optional<Finding> reversedRoute(Comparison.Pair pair) {
        String from = after(pair.claim(), "from");
        String to = after(pair.claim(), "to");
        boolean reversed = !from.isEmpty()
                && !to.isEmpty()
                && !from.equals(to)
                && from.equals(after(pair.source(), "to"))
                && to.equals(after(pair.source(), "from"));
        return reversed
                ? Optional.of(Finding.of(Fault.ROLES_SWAPPED, true, "from", "The source has it the other way round.")
                        .at(pair.line(), "from"))
                : Optional.empty();
    }

    private static String after(Sentence sentence, String preposition) {
        return sentence.words().stream()
                .dropWhile(word -> !word.is(preposition))
                .skip(1)
                .dropWhile(word -> word.is("the|an?|its|their"))
                .limit(1)
                .filter(Word::matters)
                .map(Word::root)
                .findFirst()
                .orElse("");
    }

    /**
     * In a brief claim, a word that nothing in the evidence accounts for is what the claim is about. Only a model that is
     * sure of a paraphrase may excuse it.
     */
    static Optional<Finding> unaccounted(Comparison comparison, List<Word> missing, double modelSupport) {
        List<Word> common = missing.stream()
                .filter(word -> word.kind() == Word.Kind.CONTENT)
                .toList();
        if (common.isEmpty() || comparison.words().size() > BRIEF - 1) {
            return Optional.empty();
        }
        // Against a long or loosely matching passage, a missing word is as likely to be paraphrase.
        if (comparison
                .closest()
                .filter(line -> line.sentence().keyWords().size() <= 11
                        && comparison.wordShare(line, missing) >= Comparison.CLOSE)
                .isEmpty()) {
            return Optional.empty();
        }
        Grammar grammar = comparison.claim().grammar();
        List<Word> substituted = Wording.substituted(comparison, common);
        Optional<Word> central = common.stream()
                .filter(word -> substituted.contains(word)
                        || word.equals(grammar.clauseOf(word).verb())
                        || isSaidOfSubject(comparison.claim(), word))
                .findFirst();
        // A verb that only links a subject to its figure is put in many ways.
        boolean inRecord = comparison
                .closest()
                .filter(line -> line.passage().row() != null)
                .isPresent();
        if (inRecord && !comparison.claim().quantities().isEmpty() && substituted.isEmpty()) {
            return Optional.empty();
        }
        boolean linking = substituted.isEmpty()
                && common.stream().noneMatch(word -> isSaidOfSubject(comparison.claim(), word))
                && common.size() == 1
                && (!comparison.claim().quantities().isEmpty()
                        || !comparison.claim().periods().isEmpty());
        double needed = linking ? 0 : central.isPresent() ? 0.92 : common.size() > 1 ? 0.3 : 0.2;
        String word = central.orElse(common.get(0)).text();
        return modelSupport >= needed
                ? Optional.empty()
                : Optional.of(Finding.of(Fault.UNACCOUNTED, true, word, "The evidence does not say “" + word + "”."));
    }

    /** "Is a chemist", or the measure in "has a specificity of". */
    private static boolean isSaidOfSubject(Sentence claim, Word word) {
        return claim.has(word.index() - 1, "the|an?")
                && (claim.has(word.index() - 2, "is|was|are|were")
                        || (claim.has(word.index() + 1, "of") && claim.has(word.index() + 2, "[\\d$€£].*")));
    }
}
