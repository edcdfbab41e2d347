package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Word;
import app.plumbline.model.Alignment.Aspect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the eight alignment checks. */
final class Alignments {
    private static final List<Function<Comparison.Pair, Optional<Finding>>> CLAUSE_CHECKS = List.of(
            Polarity::negated,
            Opposites::opposite,
            Roles::swapped,
            Wording::alternative,
            Modality::hedgeDropped,
            Quantifiers::quantifier,
            Modality::outdated,
            Mentions::mereMention,
            Predicates::unasserted,
            Predicates::reversedRoute,
            WordOrder::oppositePreposition);

    private Alignments() {}

    static Findings of(Comparison comparison) {
        Findings findings = new Findings();
        new NumberCheck(comparison, findings).run();
        new TimeCheck(comparison, findings).run();
        new SpeechCheck(comparison, findings).run();
        if (!comparison.isEnglish()) {
            return findings;
        }
        new NameCheck(comparison, findings).run();
        new RowChecks(comparison, findings).run();
        for (List<Comparison.Pair> closest : comparison.pairs()) {
            // Where clauses of the evidence tie, one that agrees is enough.
            closest.stream()
                    .map(pair -> Stream.concat(
                                    CLAUSE_CHECKS.stream().flatMap(check -> check.apply(pair).stream()),
                                    Wording.swappedIn(comparison, pair).stream())
                            .toList())
                    .min(Comparator.comparingInt(List::size))
                    .ifPresent(faults -> faults.forEach(findings::add));
            explain(closest.get(0), findings);
            if (closest.stream().allMatch(Predicates::differ)) {
                findings.verbsDiffer();
            }
            findings.match(Aspect.PROPOSITION, "");
            findings.match(Aspect.MODALITY, "");
        }
        comparison
                .claim()
                .grammar()
                .clauses()
                .forEach(clause -> Subjects.otherSubject(comparison, clause)
                        .or(() -> Deeds.detached(comparison, clause))
                        .ifPresent(findings::add));
        Polarity.deniedElsewhere(comparison)
                .or(() -> DeniedFigures.of(comparison))
                .ifPresent(findings::add);
        WordOrder.mirrored(comparison)
                .or(() -> Mentions.subjectInPassing(comparison))
                .or(() -> findings.isLogical() ? Optional.empty() : WordOrder.oppositeBefore(comparison))
                .ifPresent(findings::add);
        ToolOutcomes.undone(comparison).or(() -> Clipping.leftOut(comparison)).ifPresent(findings::add);
        Causes.causeAsserted(comparison).ifPresent(findings::add);
        Absolutes.absolute(comparison).or(() -> Absolutes.universal(comparison)).ifPresent(findings::add);
        Wording.addition(comparison, missing(comparison, findings)).ifPresent(findings::add);
        if (comparison.words().stream()
                .anyMatch(word -> Lexicon.direction(word) != 0 && (comparison.has(word) || findings.explains(word)))) {
            findings.match(Aspect.DIRECTION, "");
        }
        comparison.lines().stream()
                .filter(line -> line.sentence().text().equals(comparison.claim().text()))
                .forEach(findings::dropAt);
        return findings;
    }

    static List<Word> missing(Comparison comparison, Findings findings) {
        return comparison.words().stream()
                .filter(word -> !comparison.has(word) && !findings.explains(word))
                .toList();
    }

    /** Accounts for words that the evidence bears out by logic rather than by having them. */
    private static void explain(Comparison.Pair pair, Findings findings) {
        List<Word> words = Stream.of(
                        Opposites.converse(pair),
                        Polarity.deniedOnBothSides(pair),
                        Opposites.deniedByOpposite(pair),
                        Quantifiers.borneOut(pair))
                .flatMap(List::stream)
                .toList();
        findings.explain(words);
        if (!words.isEmpty()
                && pair.claimed().words().stream()
                        .allMatch(word -> !word.matters()
                                || words.contains(word)
                                || pair.counterpart(word).isPresent())) {
            findings.byLogic();
        }
    }
}
