package app.plumbline.model;

import java.util.List;

/**
 * The policy's conclusion about a document.
 *
 * @param rules the names of the policy rules that fired
 */
public record Outcome(
        Verdict verdict,
        double confidence,
        Risk risk,
        Action action,
        PassGate gate,
        String explanation,
        List<String> rules) {
    public Outcome {
        rules = List.copyOf(rules);
    }

    /** Whether the document may go out. With no claims the rate is 0 and the gate fails. */
    public record PassGate(boolean passed, double supportedRate, double threshold, String explanation) {}
}
