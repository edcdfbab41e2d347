package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Suggestion;
import java.util.Collections;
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

    private static boolean isDefinite(List<Word> subject) {
        return subject.size() <= 8
                && subject.stream().anyMatch(Word::matters)
                && (isNamed(subject) || subject.stream().noneMatch(word -> word.is(ANYONE)));
    }

    private static boolean isNamed(List<Word> words) {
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

    /** The evidence has the claim's subject and its verb, but nowhere does the one do the other. */
    static Optional<Finding> detached(Comparison comparison, Clause claimed) {
        Word verb = claimed.verb();
        if (verb == null
                || !verb.matters()
                || claimed.passive()
                || !isDefinite(claimed.subject())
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
                comparison.words().size() <= 6 && (comparison.hasLiterally(verb) || isNamed(claimed.subject())),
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
                                        && word.kind() != Word.Kind.FIGURE));
    }

    /** "X is the capital", where the evidence has the capital only as a place that X is near or far from. */
    static Optional<Finding> mereMention(Comparison.Pair pair) {
        Word verb = pair.claimed().verb();
        if (verb == null || !verb.is("is|was|are|were") || !pair.claim().has(verb.index() + 1, "the|an?")) {
            return Optional.empty();
        }
        for (Word noun : pair.claimed().complement().stream()
                .skip(1)
                .takeWhile(word -> word.kind() != Word.Kind.FUNCTION && word.kind() != Word.Kind.MARK)
                .toList()) {
            Optional<Word> other = pair.counterpart(noun);
            if (other.isEmpty() || other.get().equals(pair.stated().verb())) {
                continue;
            }
            int at = WordOrder.governor(pair.source(), other.get());
            // "Is an adviser to the prime minister" has said what its subject is before the preposition.
            boolean alreadyCalled = pair.stated().verb() != null
                    && pair.stated().verb().is("is|was|are|were")
                    && pair.stated().complement().stream()
                            .anyMatch(word -> word.index() < at
                                    && word.matters()
                                    && !pair.claim().roots().contains(word.root())
                                    && !word.is(
                                            "kind|type|sort|form|species|member|example|breed|role|post|title|piece"));
            // "The city of Paris" does say that Paris is a city.
            boolean apposed = pair.claimed().subject().stream()
                    .filter(Word::matters)
                    .flatMap(word -> pair.counterpart(word).stream())
                    .anyMatch(word -> word.index() > other.get().index()
                            && word.index() <= other.get().index() + 3);
            boolean didSomething = pair.stated().verb() != null
                    && !pair.stated()
                            .verb()
                            .is("is|was|are|were|promoted|elected|appointed|rose|named|became|serv.*|grew|belongs?");
            if (apposed) {
                continue;
            }
            boolean actedOn = pair.source().has(at, ".{3,}ed")
                    && !pair.source()
                            .has(
                                    at,
                                    "named|appointed|elected|remained|called|considered|crowned|declared|voted|ranked|deemed|turned|proved|renowned|noted|celebrated|acclaimed|retired")
                    && pair.source().has(at + 1, "the")
                    && didSomething;
            if (actedOn
                    || pair.source().has(at, "from|near|outside|with|by|behind|than|after|beside|against|under")
                    || ((alreadyCalled
                                    || (didSomething
                                            && !(pair.source().has(at, "of")
                                                    && pair.source()
                                                            .has(
                                                                    at - 1,
                                                                    "role|post|title|job|position|rank|office|one|status"))))
                            && pair.source().has(at, "to|of|for|at|in|on"))) {
                return Optional.of(Finding.of(
                                Fault.MERE_MENTION,
                                pair.close(),
                                noun.text(),
                                "The source mentions “" + other.get().text() + "”, but of something else.")
                        .at(pair.line(), other.get().text()));
            }
        }
        return Optional.empty();
    }
}
