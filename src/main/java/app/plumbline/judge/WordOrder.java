package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks of a brief claim's shape that need no parse, and so hold where the tagger is wrong. */
final class WordOrder {
    private static final String FILLER = "the|an?|has|have|had|also|then";
    private static final List<Set<String>> OPPOSED =
            List.of(Set.of("for", "against"), Set.of("with", "without"), Set.of("with", "against"));

    private WordOrder() {}

    /** "A sued B" against "B sued A": the same words between the two, and the two in each other's place. */
    static Optional<Finding> mirrored(Comparison comparison) {
        List<Word> claim = plain(comparison.claim());
        for (Line line : comparison.words().size() > 9 ? List.<Line>of() : comparison.lines()) {
            List<Word> source = plain(line.sentence());
            for (int start = 1; start < claim.size(); start++) {
                for (int end = start + 1; end < Math.min(claim.size(), start + 6); end++) {
                    List<Word> link = claim.subList(start, end);
                    if (isDirected(link) && standsReversed(claim, start, end, source)) {
                        return Optional.of(Finding.of(
                                        Fault.ROLES_SWAPPED,
                                        true,
                                        comparison.claim().textOf(link),
                                        "The source has it the other way round.")
                                .at(line, comparison.claim().textOf(link)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isDirected(List<Word> link) {
        return link.stream().anyMatch(word -> word.kind() == Word.Kind.CONTENT || word.is(".*ed"))
                && link.stream()
                        .noneMatch(word -> word.kind() == Word.Kind.NAME
                                || Roles.isSymmetric(word)
                                || word.is("and|or|[,;]|with|like|next|near|close|similar|same"));
    }

    private static boolean standsReversed(List<Word> claim, int start, int end, List<Word> source) {
        Set<String> left = party(claim, start - 1, -1);
        Set<String> right = party(claim, end, 1);
        List<String> link = claim.subList(start, end).stream().map(Word::lower).toList();
        List<String> words = source.stream().map(Word::lower).toList();
        int at = Collections.indexOfSubList(words, link);
        int after = at + link.size();
        return at > 0
                && after < source.size()
                && at == Collections.lastIndexOfSubList(words, link)
                && Collections.disjoint(left, right)
                && right.contains(source.get(at - 1).root())
                && left.contains(source.get(after).root());
    }

    private static Set<String> party(List<Word> words, int from, int step) {
        Set<String> roots = new HashSet<>();
        for (int i = from;
                i >= 0
                        && i < words.size()
                        && words.get(i).matters()
                        && words.get(i).kind() == words.get(from).kind();
                i += step) {
            roots.add(words.get(i).root());
        }
        return roots;
    }

    private static List<Word> plain(Sentence sentence) {
        return sentence.words().stream().filter(word -> !word.is(FILLER)).toList();
    }

    /** "Voted for" against "voted against". */
    static Optional<Finding> oppositePreposition(Comparison.Pair pair) {
        for (Word own : pair.claimed().words()) {
            for (Word other : pair.stated().words()) {
                boolean opposed = own.index() > 0
                        && other.index() > 0
                        && !own.lower().equals(other.lower())
                        && OPPOSED.contains(Set.of(own.lower(), other.lower()));
                if (opposed
                        && !pair.source().has(own.lower())
                        && !pair.claim().has(other.lower())
                        && Polarity.isNegated(pair.claim(), pair.claimed())
                                == pair.source().has("not|n't|never|no")
                        && pair.claim()
                                .words()
                                .get(own.index() - 1)
                                .root()
                                .equals(pair.source()
                                        .words()
                                        .get(other.index() - 1)
                                        .root())) {
                    return Optional.of(Finding.of(
                                    Fault.OPPOSITE,
                                    pair.close(),
                                    own.text(),
                                    "The source says “" + other.text() + "”, not “" + own.text() + "”.")
                            .at(pair.line(), other.text()));
                }
            }
        }
        return Optional.empty();
    }

    /** The index of the word before the noun phrase that this word is in. */
    static int governor(Sentence sentence, Word word) {
        int at = word.index() - 1;
        while (at > 0
                && word.index() - at < 5
                && (sentence.has(at, "the|an?|its|their|'s")
                        || (sentence.words().get(at).matters()
                                && !sentence.has(at, "behind|near|outside|beside|before|after|against|.*ed")))) {
            at--;
        }
        return at;
    }

    /** "In opposition to the bill", where the words before "the bill" are "in support of", however long the sentence. */
    static Optional<Finding> oppositeBefore(Comparison comparison) {
        List<Word> words = comparison.words();
        Line line = comparison.closest().orElse(null);
        if (line == null
                || words.size() > 8
                || comparison.claim().has("not|n't|no|never|than")
                || comparison.wordShare(line, List.of()) < 0.7) {
            return Optional.empty();
        }
        List<Word> source = line.sentence().keyWords();
        for (int i = 0; i + 1 < words.size(); i++) {
            Word own = words.get(i);
            Word object = words.get(i + 1);
            List<Word> before = IntStream.range(0, source.size())
                    .filter(at -> source.get(at).root().equals(object.root()))
                    .boxed()
                    .flatMap(at -> source.subList(Math.max(0, at - 2), at).stream())
                    .toList();
            Optional<Word> other = before.stream()
                    .filter(word -> Lexicon.isOpposite(own, word.root())
                            && !comparison.claim().roots().contains(word.root()))
                    .findFirst();
            if (own.kind() == Word.Kind.CONTENT
                    && object.kind() == Word.Kind.NAME
                    && other.isPresent()
                    && before.stream().noneMatch(word -> Lexicon.same(own, word))
                    && !line.sentence().has("not|n't|no|never")) {
                return Optional.of(Finding.of(
                                Fault.SUBSTITUTED,
                                true,
                                own.text(),
                                "The source says “" + other.get().text() + "”, not “" + own.text() + "”.")
                        .at(line, other.get().text()));
            }
        }
        return Optional.empty();
    }
}
