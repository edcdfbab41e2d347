package app.plumbline.agents;

import app.plumbline.language.Sentence;
import app.plumbline.language.Words;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Quantity;
import app.plumbline.model.RunStep;
import app.plumbline.model.Verdict;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Follows a claim that does not hold back through its run, to where the model first wrote it. */
public final class ErrorTrail {
    private static final double SAME_WORDS = 0.6;

    private ErrorTrail() {}

    /**
     * The index of the first step with the same unbacked figure or much the same unbacked words, which may be the
     * answer's own. Empty for a claim that is supported.
     *
     * @param steps results by the index of their step
     */
    public static OptionalInt firstStep(ClaimResult claim, LoggedAnswer answer, Map<Integer, DocumentResult> steps) {
        if (claim.verdict() == Verdict.SUPPORTED) {
            return OptionalInt.empty();
        }
        Set<Double> figures = figures(claim.claim().statement());
        claim.evidence()
                .forEach(
                        evidence -> figures.removeAll(figures(evidence.passage().reading())));
        for (int i = 0; i < answer.step(); i++) {
            RunStep step = answer.before().get(i);
            DocumentResult result = steps.get(i);
            boolean passedOn = step.kind() == RunStep.Kind.TOOL_CALL
                    && !Collections.disjoint(figures, figures(step.text().replaceAll("[\":{}\\[\\]]|,(?=\\D)", " ")));
            if (passedOn
                    || (result != null
                            && result.claims().stream()
                                    .anyMatch(earlier -> earlier.verdict() != Verdict.SUPPORTED
                                            && repeats(claim.claim(), figures, earlier.claim())))) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.of(answer.step());
    }

    private static boolean repeats(Claim claim, Set<Double> figures, Claim earlier) {
        Set<String> words = Set.copyOf(Words.roots(claim.statement()));
        long shared = Words.roots(earlier.statement()).stream()
                .distinct()
                .filter(words::contains)
                .count();
        return figures.isEmpty()
                ? shared > 0 && shared >= SAME_WORDS * words.size()
                : !Collections.disjoint(figures, figures(earlier.statement()));
    }

    private static Set<Double> figures(String text) {
        return Sentence.of(text).quantities().stream()
                .map(Quantity::value)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
