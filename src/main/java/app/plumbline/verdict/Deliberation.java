package app.plumbline.verdict;

import app.plumbline.model.Action;
import app.plumbline.model.Claim;
import app.plumbline.model.Decision;
import app.plumbline.model.Reason;
import app.plumbline.model.Risk;
import app.plumbline.model.Verdict;
import app.plumbline.verdict.ClaimPolicy.Ruling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the reasons and rules on the way to a decision. */
final class Deliberation {
    private final Claim claim;
    private final List<Opinion> opinions;
    private final Set<Reason> reasons = new LinkedHashSet<>();
    private final List<String> rules = new ArrayList<>();

    Deliberation(Claim claim, List<Opinion> opinions) {
        this.claim = claim;
        this.opinions = opinions;
    }

    Claim claim() {
        return claim;
    }

    List<Opinion> opinions() {
        return opinions;
    }

    Set<Reason> reasons() {
        return reasons;
    }

    Deliberation rule(String name) {
        rules.add(name);
        return this;
    }

    Deliberation reason(Reason reason) {
        reasons.add(reason);
        return this;
    }

    Ruling ruling(Verdict verdict, double confidence, Risk risk, Action action, String explanation, Opinion leading) {
        double support = opinions.stream()
                .mapToDouble(opinion -> opinion.judgement().support())
                .max()
                .orElse(0);
        double contradiction = opinions.stream()
                .mapToDouble(opinion -> opinion.judgement().contradiction())
                .max()
                .orElse(0);
        return new Ruling(
                new Decision(
                        verdict,
                        confidence,
                        support,
                        contradiction,
                        risk,
                        action,
                        List.copyOf(reasons),
                        explanation.strip(),
                        rules),
                leading);
    }
}
