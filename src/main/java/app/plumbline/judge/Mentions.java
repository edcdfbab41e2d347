package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;

/** Words that the evidence has, but only in passing. */
final class Mentions {

    private Mentions() {}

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

    /** The claim's subject is in the evidence only as a place or a topic: "in Geneva", "across the road from Brightwell". */
    static Optional<Finding> subjectInPassing(Comparison comparison) {
        Sentence claim = comparison.claim();
        Clause clause = claim.grammar().clauses().get(0);
        List<Word> subject = clause.subject().stream().filter(Word::matters).toList();
        Word verb = clause.verb();
        if (comparison.words().size() > 5
                || subject.isEmpty()
                || verb == null
                || verb.kind() == Word.Kind.FUNCTION
                || clause.passive()
                || Polarity.isNegated(claim, clause)
                || !claim.quantities().isEmpty()
                || !claim.periods().isEmpty()
                || clause.complement().stream().noneMatch(Word::matters)
                || subject.stream().anyMatch(word -> !comparison.hasLiterally(word))) {
            return Optional.empty();
        }
        boolean inPassing = comparison.lines().stream()
                .allMatch(line -> line.passage().row() == null
                        && !line.inherited().contains(subject.get(0).root())
                        && line.sentence().words().stream()
                                .filter(word ->
                                        word.root().equals(subject.get(0).root()))
                                .allMatch(word -> line.sentence()
                                        .has(
                                                WordOrder.governor(line.sentence(), word),
                                                "in|on|at|near|from|about|outside|beside")));
        return inPassing
                ? Optional.of(Finding.of(
                        Fault.MERE_MENTION,
                        !comparison.has(verb) || comparison.words().size() <= 3,
                        verb.text(),
                        "The source mentions “" + claim.textOf(subject) + "” only in passing."))
                : Optional.empty();
    }
}
