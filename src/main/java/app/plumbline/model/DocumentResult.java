package app.plumbline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that checking one document found.
 *
 * @param missing citations that lead to no source at hand
 * @param judge the judge's name and version
 * @param error why the document could not be read; it then has no claims
 */
public record DocumentResult(
        String id,
        String title,
        Outcome outcome,
        List<ClaimResult> claims,
        List<Skipped> skipped,
        List<Citation> missing,
        String profile,
        String judge,
        @Nullable String error) {
    public DocumentResult {
        claims = List.copyOf(claims);
        skipped = List.copyOf(skipped);
        missing = List.copyOf(missing);
    }

    public static DocumentResult unreadable(String id, String error, Profile profile) {
        var gate = new Outcome.PassGate(false, 0, profile.passThreshold(), "It could not be read.");
        var outcome = new Outcome(
                Verdict.INSUFFICIENT, 0, Risk.CRITICAL, Action.HUMAN_REVIEW, gate, error, List.of("unreadable"));
        return new DocumentResult(id, id, outcome, List.of(), List.of(), List.of(), profile.name(), "", error);
    }

    public DocumentResult with(Outcome outcome, List<ClaimResult> claims) {
        return new DocumentResult(id, title, outcome, claims, skipped, missing, profile, judge, error);
    }
}
