package app.plumbline.review;

import app.plumbline.model.ClaimResult;
import app.plumbline.model.Outcome;
import app.plumbline.model.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Works the pass gate out again once people have overridden or dismissed claims. */
final class ReviewedGate {
    private ReviewedGate() {}

    static Outcome.PassGate of(List<ReviewedClaim> claims, Outcome.PassGate machine) {
        long unresolved = claims.stream().filter(ReviewedClaim::contested).count();
        if (unresolved == 0
                && claims.stream()
                        .flatMap(claim -> claim.ruling().stream())
                        .allMatch(ruling -> ruling.kind() == Ruling.Kind.ACCEPTED)) {
            return machine;
        }
        List<Verdict> verdicts =
                claims.stream().flatMap(claim -> claim.verdict().stream()).toList();
        if (verdicts.isEmpty()) {
            return new Outcome.PassGate(false, 0, machine.threshold(), "After review, no claims are left to check.");
        }
        int supported = Collections.frequency(verdicts, Verdict.SUPPORTED);
        int disputed =
                Collections.frequency(verdicts, Verdict.CONTRADICTED) + Collections.frequency(verdicts, Verdict.MIXED);
        long unchecked = claims.stream().filter(ReviewedGate::couldNotBeChecked).count();
        double rate = (double) supported / verdicts.size();
        String explanation = String.format(
                        Locale.ROOT,
                        "After review, %d of %d claims are supported; the profile asks for %.0f%%.",
                        supported,
                        verdicts.size(),
                        machine.threshold() * 100)
                + (disputed == 0 ? "" : " Contradicted or in conflict: " + disputed + ".")
                + (unresolved == 0 ? "" : " In dispute:  " + unresolved + ".")
                + (unchecked == 0 ? "" : " Could not be checked: " + unchecked + ".");
        return new Outcome.PassGate(
                disputed == 0 && unresolved == 0 && unchecked == 0 && rate >= machine.threshold(),
                rate,
                machine.threshold(),
                explanation);
    }

    private static boolean couldNotBeChecked(ReviewedClaim claim) {
        ClaimResult result = claim.result();
        return result != null
                && result.decision().couldNotCheck()
                && claim.ruling()
                        .filter(ruling -> ruling.kind() != Ruling.Kind.ACCEPTED)
                        .isEmpty();
    }
}
