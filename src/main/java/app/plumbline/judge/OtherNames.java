package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Name;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Suggestion;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for another name standing where the claim has its own. */
final class OtherNames {
    private final Comparison comparison;

    OtherNames(Comparison comparison) {
        this.comparison = comparison;
    }

    /** "Anna Berg" where the evidence has only "Anna Lund". */
    Optional<Finding> nearTwin(Name name) {
        List<Word> absent = name.words().stream()
                .filter(word -> word.lower().length() > 1 && !comparison.has(word))
                .toList();
        if (absent.size() != 1 || name.words().size() < 2) {
            return Optional.empty();
        }
        int place = name.words().indexOf(absent.get(0));
        for (Line line : comparison.lines()) {
            for (Name other : line.sentence().names()) {
                int offset = other.words().size() - name.words().size();
                boolean twin = offset >= 0
                        && IntStream.range(0, name.words().size())
                                .allMatch(i -> i == place
                                        || name.words()
                                                .get(i)
                                                .root()
                                                .equals(other.words()
                                                        .get(i + offset)
                                                        .root()));
                if (twin
                        && !comparison
                                .claim()
                                .roots()
                                .contains(other.words().get(place + offset).root())
                        && comparison.wordShare(line, name.words()) >= 0.6) {
                    Word differing = other.words().get(place + offset);
                    boolean shortened =
                            differing.lower().startsWith(absent.get(0).lower())
                                    || absent.get(0).lower().startsWith(differing.lower())
                                    || differing.is(
                                            "former|president|minister|mayor|senator|governor|chief|executive|director|judge|professor");
                    String own = line.sentence()
                            .textOf(other.words().subList(offset, other.words().size()));
                    return shortened
                            ? Optional.empty()
                            : Optional.of(conflict(
                                    name,
                                    own,
                                    line,
                                    (comparison.claim().quantities().isEmpty()
                                                    || Name.leading(comparison.claim())
                                                            .filter(name::equals)
                                                            .isEmpty())
                                            && name.words().size() <= 3
                                            && comparison.words().size() <= 12
                                            && line.sentence().keyWords().size() <= 20));
                }
            }
        }
        return Optional.empty();
    }

    /** Another name with the same neighbouring word, in a sentence that otherwise says the same. */
    Optional<Finding> replacement(Name name) {
        Sentence claim = comparison.claim();
        for (Line line : comparison.lines()) {
            if (comparison.wordShare(line, name.words()) < Comparison.CLOSE) {
                continue;
            }
            List<Name> others = line.sentence().names().stream()
                    .filter(other -> !other.isIn(claim))
                    .toList();
            Optional<Name> slot = others.stream()
                    .filter(other -> beside(claim, name, -1).equals(beside(line.sentence(), other, -1))
                            && !beside(claim, name, -1).isEmpty())
                    .findFirst()
                    .or(() -> others.stream()
                            .filter(other -> beside(claim, name, 1).equals(beside(line.sentence(), other, 1))
                                    && !beside(claim, name, 1).isEmpty())
                            .findFirst());
            // "The capital is Sydney" and "Canberra is the capital" have no neighbour in common.
            if (slot.isEmpty()
                    && others.size() == 1
                    && claim.has("is|was")
                    && claim.has("the")
                    && line.sentence().has("is|was")
                    && line.sentence().keyWords().size() <= comparison.words().size() + 1) {
                slot = Optional.of(others.get(0));
            }
            if (slot.isPresent()) {
                return Optional.of(conflict(
                        name,
                        slot.get().text(),
                        line,
                        hasOneAnswer(name)
                                && comparison.words().size() - name.words().size() >= 2
                                && comparison.words().size() <= 8
                                && line.sentence().keyWords().size() <= 12));
            }
        }
        return Optional.empty();
    }

    private static String beside(Sentence sentence, Name name, int side) {
        int at = name.words().get(side < 0 ? 0 : name.words().size() - 1).index() + side;
        return sentence.has(at, "[\\p{L}']+") && !sentence.has(at, "the|a|an|and|or")
                ? sentence.words().get(at).root()
                : "";
    }

    private static Finding conflict(Name name, String other, Line line, boolean exclusive) {
        return Finding.of(
                        exclusive ? Fault.NAME_CONFLICT : Fault.NAME_MISSING,
                        exclusive || line.sentence().keyWords().size() <= 12,
                        name.text(),
                        "The source says " + other + ", not " + name.text() + ".")
                .at(line, other)
                .fixedBy(Suggestion.Kind.NAME, other);
    }

    /** Only one firm designed the bridge, but many may have been fined, or have made a drug that works. */
    private boolean hasOneAnswer(Name name) {
        Sentence claim = comparison.claim();
        boolean subject = claim.grammar().clauses().get(0).subject().containsAll(name.words());
        return subject
                ? claim.quantities().isEmpty()
                        && claim.grammar().clauses().get(0).predicate().stream().anyMatch(word -> word.is("the|'s"))
                : claim.has(0, "the|its|your") || Name.leading(claim).isPresent();
    }
}
