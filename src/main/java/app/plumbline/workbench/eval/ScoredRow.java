package app.plumbline.workbench.eval;

import app.plumbline.model.Action;
import app.plumbline.model.Decision;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row and what the check made of its claims. */
record ScoredRow(LabelledRow row, List<Judged> claims) {
    private static final List<Verdict> WORST_FIRST =
            List.of(Verdict.CONTRADICTED, Verdict.MIXED, Verdict.INSUFFICIENT, Verdict.SUPPORTED);

    record Judged(String text, Decision decision) {}

    static ScoredRow of(LabelledRow row, DocumentResult result) {
        return new ScoredRow(
                row,
                result.claims().stream()
                        .map(claim -> new Judged(claim.claim().text(), claim.decision()))
                        .toList());
    }

    /** The worst verdict, or null where there are no claims. */
    @Nullable
    Verdict outcome() {
        return decisions()
                .map(Decision::verdict)
                .min(Comparator.comparingInt(WORST_FIRST::indexOf))
                .orElse(null);
    }

    boolean supported() {
        return outcome() == Verdict.SUPPORTED;
    }

    boolean contradicted() {
        return outcome() == Verdict.CONTRADICTED;
    }

    boolean right() {
        Verdict outcome = outcome();
        return row.isCase() ? outcome != null && row.accept().contains(outcome) : supported() == row.supported();
    }

    boolean wronglySupported() {
        return supported() && !row.supported();
    }

    /** Whether a reader would see only green. */
    boolean unflagged() {
        return supported() && decisions().allMatch(decision -> decision.action() == Action.SHOW);
    }

    boolean sentToReview() {
        return decisions()
                .map(Decision::action)
                .anyMatch(action -> action == Action.HUMAN_REVIEW || action == Action.BLOCK);
    }

    /** That of its weakest claim, and 0 with no claims. */
    double support() {
        return decisions().mapToDouble(Decision::support).min().orElse(0);
    }

    Stream<Decision> decisions() {
        return claims.stream().map(Judged::decision);
    }
}
