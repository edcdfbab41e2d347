package app.plumbline.review;

import app.plumbline.model.Claim;
import app.plumbline.model.Extraction;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches freshly extracted claims with those a draft already has, so that ids, results and marks carry over. */
public final class Reconciler {
    private final List<Claim> fresh;
    private final @Nullable ReviewedClaim[] matched;
    private final List<ReviewedClaim> live = new ArrayList<>();
    private final List<ReviewedClaim> retired;

    private Reconciler(Draft draft, List<Claim> fresh) {
        this.fresh = fresh;
        this.matched = new ReviewedClaim[fresh.size()];
        this.retired = new ArrayList<>(draft.retired());
        draft.claims().stream().filter(claim -> claim.shape() == null).forEach(live::add);
    }

    /** The draft with these claims. {@code reshaped} has the reviewers' own, by id, as the pipeline now reads them. */
    public static Draft apply(Draft draft, Extraction extraction, Map<Integer, Claim> reshaped) {
        List<ReviewedClaim> shaped = draft.claims().stream()
                .filter(claim -> claim.shape() != null)
                .map(claim -> claim.restated(reshaped.getOrDefault(claim.id(), claim.claim()), claim.shape()))
                .toList();
        var reconciler = new Reconciler(draft, withoutReplaced(extraction.claims(), shaped));
        reconciler.match();
        return draft.with(copy -> {
            reconciler.writeTo(copy);
            copy.claims.addAll(shaped);
            copy.sortClaims();
            copy.skipped = extraction.skipped().stream()
                    .filter(aside ->
                            shaped.stream().noneMatch(claim -> claim.span().contains(aside.span())))
                    .toList();
        });
    }

    private static List<Claim> withoutReplaced(List<Claim> extracted, List<ReviewedClaim> shaped) {
        List<Claim> kept = new ArrayList<>(extracted);
        shaped.stream()
                .flatMap(claim -> Stream.ofNullable(claim.shape()))
                .flatMap(shape -> shape.replaces().stream())
                .distinct()
                .forEach(replaced -> kept.stream()
                        .filter(claim -> claim.span().equals(replaced.span()))
                        .max(Comparator.comparing(claim -> claim.statement().equals(replaced.statement())))
                        .ifPresent(kept::remove));
        return kept;
    }

    private void match() {
        pair(live, (old, claim) -> old.span().equals(claim.span()) && old.sameWords(claim));
        pair(live, ReviewedClaim::sameWords);
        pairByRuling(live);
        pair(retired, ReviewedClaim::sameWords);
        pairByRuling(retired);
        pair(live, (old, claim) -> old.span().equals(claim.span()));
        pair(
                live,
                (old, claim) ->
                        2 * shared(old.span(), claim.span()) > claim.span().length());
        pair(live, (old, claim) -> old.span().overlaps(claim.span()));
    }

    private static int shared(Span one, Span other) {
        return Math.min(one.end(), other.end()) - Math.max(one.start(), other.start());
    }

    /** Finds words that were decided on, changed, and have now come back. */
    private void pairByRuling(List<ReviewedClaim> candidates) {
        var digests = new IdentityHashMap<Claim, String>();
        pair(candidates, (old, claim) -> {
            Ruling ruling = old.marks().ruling();
            return ruling != null && ruling.claim().equals(digests.computeIfAbsent(claim, Ruling::digest));
        });
    }

    private void pair(List<ReviewedClaim> candidates, BiPredicate<ReviewedClaim, Claim> same) {
        for (int i = 0; i < matched.length; i++) {
            for (int j = 0; matched[i] == null && j < candidates.size(); j++) {
                if (same.test(candidates.get(j), fresh.get(i))) {
                    matched[i] = candidates.remove(j).restated(fresh.get(i), null);
                    break;
                }
            }
        }
    }

    private void writeTo(Draft.Copy copy) {
        copy.claims.clear();
        for (int i = 0; i < matched.length; i++) {
            ReviewedClaim known = matched[i];
            copy.claims.add(known != null ? known : ReviewedClaim.unchecked(copy.nextClaimId++, fresh.get(i), null));
        }
        copy.retired.clear();
        copy.retired.addAll(retired);
        live.stream()
                .filter(gone -> !gone.marks().equals(Marks.NONE))
                .forEach(gone -> copy.retired.add(gone.withResult(null)));
    }
}
