package app.plumbline.review;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Action;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Decision;
import app.plumbline.model.Doubt;
import app.plumbline.model.Facets;
import app.plumbline.model.Risk;
import app.plumbline.model.Span;
import app.plumbline.model.Steering;
import app.plumbline.model.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void supportInDoubtIsNeverCountedAsPlainSupport() {
        Figures one = Figures.of(List.of(
                supported(Action.SHOW),
                supported(Action.HUMAN_REVIEW),
                supported(Action.HUMAN_REVIEW, "self-contradiction")));

        Figures two = one.plus(one);

        assertThat(two.count(Verdict.SUPPORTED)).isEqualTo(6);
        assertThat(two.plainlySupported()).isEqualTo(2);
        assertThat(two.doubts()).isEqualTo(Map.of(Doubt.WEAK, 2L, Doubt.INCONSISTENT, 2L));
    }

    private static ReviewedClaim supported(Action action, String... rules) {
        var decision = new Decision(Verdict.SUPPORTED, 0.9, 0.9, 0, Risk.LOW, action, List.of(), "", List.of(rules));
        var claim = new Claim(
                new Span(0, 4), "Yes.", "Yes.", List.of(), Facets.NONE, false, new Steering(List.of(), List.of()));
        return ReviewedClaim.unchecked(1, claim, null)
                .withResult(new ClaimResult(
                        claim, decision, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
                        1));
    }
}
