package app.plumbline.project;

import app.plumbline.model.Skipped;
import app.plumbline.review.Binding;
import app.plumbline.review.Conclusion;
import app.plumbline.review.Correction;
import app.plumbline.review.Draft;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.review.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of all of a draft but its text and its claims' rows.
 *
 * @param places where each claim starts now. An edit moves every later claim, and this spares rewriting their rows.
 */
record DraftState(
        long revision,
        List<Place> places,
        List<Skipped> skipped,
        @Nullable Conclusion conclusion,
        List<ReviewedClaim> retired,
        int nextClaimId,
        List<Correction> corrections,
        List<Binding> bindings,
        List<Signature> signatures) {
    record Place(int id, int start, boolean stale) {}

    static DraftState of(Draft draft) {
        List<Place> places = draft.claims().stream()
                .map(claim -> new Place(claim.id(), claim.span().start(), claim.stale()))
                .toList();
        return new DraftState(
                draft.revision(),
                places,
                draft.skipped(),
                draft.conclusion(),
                draft.retired(),
                draft.nextClaimId(),
                draft.corrections(),
                draft.bindings(),
                draft.signatures());
    }

    /** A stored claim where it now stands. */
    static ReviewedClaim placed(ReviewedClaim stored, int start, boolean stale) {
        ReviewedClaim moved =
                stored.withResult(stored.result()).shifted(start - stored.span().start());
        return stale ? moved.madeStale() : moved;
    }
}
