package app.plumbline.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * The policy's conclusion about a claim.
 *
 * @param confidence how far the verdict can be relied on, from 0 to 1
 * @param support the judge's calibrated score, as is {@code contradiction}
 * @param rules the names of the policy rules that fired
 */
public record Decision(
        Verdict verdict,
        double confidence,
        double support,
        double contradiction,
        Risk risk,
        Action action,
        List<Reason> reasons,
        String explanation,
        List<String> rules) {
    public Decision {
        reasons = List.copyOf(reasons);
        rules = List.copyOf(rules);
    }

    /** "Could not check", which must look different from "checked and not found". */
    public boolean couldNotCheck() {
        return verdict == Verdict.INSUFFICIENT && reasons.stream().anyMatch(Reason::preventsCheck);
    }

    public String label() {
        return couldNotCheck() ? "Could not check" : verdict.label();
    }

    /** The same verdict and scores, with other grounds. */
    public Decision with(Action action, List<Reason> reasons, String explanation, List<String> rules) {
        return new Decision(verdict, confidence, support, contradiction, risk, action, reasons, explanation, rules);
    }

    /** The same decision after one more rule has fired and reworded it. */
    public Decision noted(String rule, String explanation) {
        return with(
                action,
                reasons,
                explanation,
                Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    public Decision withReasons(List<Reason> reasons) {
        return with(action, reasons, explanation, rules);
    }
}
