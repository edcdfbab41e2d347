package app.plumbline.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a new version of a draft changed.
 *
 * @param changed claims that were there before in other words
 * @param decisionsKept how many decisions are on unchanged claims; each stands while its evidence does
 */
public record VersionChange(
        TextDiff diff,
        int unchanged,
        List<ReviewedClaim> changed,
        List<ReviewedClaim> added,
        List<ReviewedClaim> removed,
        int decisionsKept) {
    public VersionChange {
        changed = List.copyOf(changed);
        added = List.copyOf(added);
        removed = List.copyOf(removed);
    }

    public static VersionChange between(Draft before, Draft after, TextDiff diff) {
        Map<Integer, ReviewedClaim> left = new LinkedHashMap<>();
        before.claims().forEach(claim -> left.put(claim.id(), claim));
        List<ReviewedClaim> changed = new ArrayList<>();
        List<ReviewedClaim> added = new ArrayList<>();
        int unchanged = 0;
        int kept = 0;
        for (ReviewedClaim claim : after.claims()) {
            ReviewedClaim old = left.remove(claim.id());
            if (old == null) {
                // A claim that moved far is deleted and inserted, as a diff sees it.
                old = before.claims().stream()
                        .filter(gone -> left.containsKey(gone.id())
                                && gone.sameWords(claim.claim())
                                && after.claim(gone.id()).isEmpty())
                        .findFirst()
                        .map(gone -> left.remove(gone.id()))
                        .orElse(null);
            }
            if (old == null) {
                added.add(claim);
            } else if (old.sameWords(claim.claim())) {
                unchanged++;
                kept += old.ruling().isPresent() ? 1 : 0;
            } else {
                changed.add(claim);
            }
        }
        return new VersionChange(diff, unchanged, changed, added, List.copyOf(left.values()), kept);
    }
}
