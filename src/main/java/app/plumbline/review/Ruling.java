package app.plumbline.review;

import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Digest;
import app.plumbline.model.Role;
import app.plumbline.model.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A person's decision on a claim. It never replaces the machine's verdict; both are kept.
 *
 * @param verdict the reviewer's verdict; null for a dismissal
 * @param machine the machine's verdict at the time, if it had one
 * @param claim a digest of the claim's words and citations
 * @param evidence a digest of the verdict and the evidence that the reviewer saw
 */
public record Ruling(
        Kind kind,
        @Nullable Verdict verdict,
        @Nullable Verdict machine,
        String reason,
        String reviewer,
        Instant at,
        String claim,
        String evidence) {
    public enum Kind {
        /** The reviewer agrees with the machine's verdict, whichever it is. */
        ACCEPTED,
        OVERRIDDEN,
        /** The text is not a claim, so it needs no evidence. */
        DISMISSED
    }

    public static Ruling on(
            ReviewedClaim claim, Kind kind, @Nullable Verdict verdict, String reason, String reviewer, Instant at) {
        ClaimResult result = claim.result();
        return new Ruling(
                kind,
                verdict,
                result == null ? null : result.verdict(),
                reason,
                reviewer,
                at,
                digest(claim.claim()),
                result == null ? "" : digest(result));
    }

    /** Such as "A. Reviewer (Contradicted: the fare rose)". */
    public String describe() {
        return reviewer + " (" + (verdict == null ? "Not a claim" : verdict.label())
                + (reason.isEmpty() ? "" : ": " + reason) + ")";
    }

    boolean standsFor(Claim current, @Nullable ClaimResult result) {
        if (kind != Kind.DISMISSED && (result == null || !evidence.equals(digest(result)))) {
            return false;
        }
        return claim.equals(digest(current));
    }

    // Both digests are stored in projects: changing what goes into them would lapse every saved decision.
    static String digest(Claim claim) {
        List<String> parts = new ArrayList<>(List.of(claim.text(), claim.statement()));
        claim.citations()
                .forEach(cited -> parts.add(Digest.ofParts(Arrays.asList(cited.label(), cited.url(), cited.entry()))));
        return Digest.ofParts(parts);
    }

    private static String digest(ClaimResult result) {
        Stream<String> passages = result.evidence().stream()
                .filter(evidence -> evidence.role() != Role.BACKGROUND)
                .map(evidence -> Digest.ofParts(List.of(
                        evidence.role().name(),
                        evidence.passage().source(),
                        evidence.passage().quote(),
                        evidence.passage().reading())))
                .sorted();
        return Digest.ofParts(
                Stream.concat(Stream.of(result.verdict().name()), passages).toList());
    }
}
