package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Word;
import app.plumbline.model.Suggestion;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Whether the evidence says it of the claim's own subject. */
final class Subjects {

    private static final String ANYONE =
            "he|she|it|they|we|i|you|this|that|these|those|there|which|who|his|her|its|their|our|company|firm|group|one|both|some|others";

    private Subjects() {}

    /** The evidence says it, but of someone else. */
    static Optional<Finding> otherSubject(Comparison comparison, Clause claimed) {
        List<Word> predicate =
                claimed.predicate().stream().filter(Word::matters).toList();
        if (predicate.isEmpty() || !isDefinite(claimed.subject())) {
            return Optional.empty();
        }
        List<Comparison.Pair> pairs = comparison.candidates(claimed);
        ToDoubleFunction<Comparison.Pair> fit = pair -> predicate.stream()
                .mapToDouble(word -> Lexicon.isIn(word, pair.stated().roots()) ? 1 : 0)
                .average()
                .orElse(0);
        double best = pairs.stream().mapToDouble(fit).max().orElse(0);
        Finding found = null;
        for (Comparison.Pair pair : pairs.stream()
                .filter(one -> best >= 0.75 && fit.applyAsDouble(one) == best)
                .toList()) {
            Clause stated = pair.stated();
            boolean sameVerb =
                    claimed.verb() != null && stated.verb() != null && Lexicon.same(claimed.verb(), stated.verb());
            if (!isDefinite(stated.subject())
                    || sameParty(claimed.subject(), stated.subject())
                    || sameParty(claimed.subject(), stated.words())
                    || claimed.passive() != stated.passive()
                    || !sameVerb) {
                return Optional.empty();
            }
            boolean elsewhere = claimed.subject().stream().filter(Word::matters).allMatch(comparison::hasLiterally);
            boolean named = isNamed(claimed.subject()) == isNamed(stated.subject());
            String subject = pair.source().textOf(stated.subject());
            found = Finding.of(
                            Fault.OTHER_SUBJECT,
                            named
                                    && (elsewhere || isNamed(stated.subject()))
                                    && comparison.words().size() <= 8,
                            pair.claim().textOf(claimed.subject()),
                            "The source says this of “" + subject + "”.")
                    .at(pair.line(), subject)
                    .fixedBy(Suggestion.Kind.NAME, subject);
        }
        return Optional.ofNullable(found);
    }

    static boolean isDefinite(List<Word> subject) {
        return subject.size() <= 8
                && subject.stream().anyMatch(Word::matters)
                && (isNamed(subject) || subject.stream().noneMatch(word -> word.is(ANYONE)));
    }

    static boolean isNamed(List<Word> words) {
        return words.stream().anyMatch(word -> word.kind() == Word.Kind.NAME);
    }

    /** Two names that share only a word, as "Halden Mills" and "Norvik Mills" do, are different parties. */
    static boolean sameParty(List<Word> claimed, List<Word> stated) {
        Set<String> roots = Clause.rootsOf(stated);
        List<Word> own = claimed.stream().filter(Word::matters).toList();
        List<Word> shared =
                own.stream().filter(word -> Lexicon.isIn(word, roots)).toList();
        List<Word> unshared = stated.stream()
                .filter(word -> word.matters() && !Lexicon.isIn(word, Clause.rootsOf(own)))
                .toList();
        boolean rivals = own.stream().anyMatch(word -> !shared.contains(word) && word.kind() == Word.Kind.NAME)
                && isNamed(unshared)
                && 2 * shared.size() <= own.size()
                && stated.size() <= claimed.size() + 1;
        boolean initials = own.stream()
                        .anyMatch(word -> initials(stated).contains(word.lower())
                                && word.lower().length() > 1)
                || stated.stream()
                        .anyMatch(word -> word.matters()
                                && word.lower().length() > 1
                                && initials(own).contains(word.lower()));
        return initials
                || (!shared.isEmpty() && !rivals)
                || own.stream()
                        .anyMatch(word -> stated.stream()
                                .anyMatch(other -> other.kind() == Word.Kind.CONTENT && Lexicon.isKindOf(other, word)));
    }

    private static String initials(List<Word> words) {
        return words.stream()
                .filter(Word::matters)
                .map(word -> word.lower().substring(0, 1))
                .collect(Collectors.joining());
    }
}
