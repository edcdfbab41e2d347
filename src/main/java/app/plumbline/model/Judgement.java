package app.plumbline.model;

import java.util.List;

/**
 * A judge's view of one claim against some evidence.
 *
 * @param support calibrated, from 0 to 1, as is {@code contradiction}
 * @param explanation a plain sentence saying what decided it, or empty
 * @param evidence each passage it was given, with its role and deciding words
 * @param unsupported words of the claim's statement that the evidence does not back
 * @param working how the scores came about, for the trace
 */
public record Judgement(
        double support,
        double contradiction,
        String explanation,
        List<Reason> reasons,
        List<Evidence> evidence,
        List<Alignment> alignment,
        List<String> unsupported,
        List<Correction> corrections,
        List<String> working) {
    public Judgement {
        if (!(support >= 0 && support <= 1 && contradiction >= 0 && contradiction <= 1)) {
            throw new IllegalArgumentException("Scores must be from 0 to 1, not " + support + " and " + contradiction);
        }
        reasons = List.copyOf(reasons);
        evidence = List.copyOf(evidence);
        alignment = List.copyOf(alignment);
        unsupported = List.copyOf(unsupported);
        corrections = List.copyOf(corrections);
        working = List.copyOf(working);
    }

    /** For a judge that gives scores and nothing more. */
    public static Judgement scored(double support, double contradiction, String explanation, List<Passage> passages) {
        Role role = support >= contradiction ? Role.SUPPORTING : Role.CONTRADICTING;
        List<Evidence> evidence = passages.stream()
                .map(passage -> new Evidence(passage, role, List.of()))
                .toList();
        return new Judgement(
                support, contradiction, explanation, List.of(), evidence, List.of(), List.of(), List.of(), List.of());
    }

    /** Words of the statement, and what the evidence has in their place. */
    public record Correction(Suggestion.Kind kind, String original, String replacement) {}

    /**
     * Where a judge's scores become verdicts.
     *
     * @param sure support below this is sent to a person, even where it is enough for the verdict
     */
    public record Thresholds(double support, double sure, double contradiction) {}
}
