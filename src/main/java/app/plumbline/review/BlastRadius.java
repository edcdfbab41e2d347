package app.plumbline.review;

import app.plumbline.model.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that rests on one source. */
public record BlastRadius(List<Affected> drafts) {
    public BlastRadius {
        drafts = List.copyOf(drafts);
    }

    /**
     * A draft with claims that rest on the source, or with signatures that cover it.
     *
     * @param signers the reviewers whose signatures cover the source
     */
    public record Affected(long draft, String title, List<Resting> claims, List<String> signers) {
        public Affected {
            claims = List.copyOf(claims);
            signers = List.copyOf(signers);
        }
    }

    /** A claim as it stood: its verdict, and whether a person had decided it. */
    public record Resting(int claim, String text, @Nullable Verdict verdict, boolean decided) {}

    public static Affected on(Draft draft, String source) {
        List<Resting> claims = draft.claims().stream()
                .filter(claim -> claim.sources().contains(source))
                .map(claim -> new Resting(
                        claim.id(),
                        claim.claim().statement(),
                        claim.verdict().orElse(null),
                        claim.ruling().isPresent()))
                .toList();
        return new Affected(
                draft.id(),
                draft.title(),
                claims,
                draft.validSignatures().stream().map(Signature::reviewer).toList());
    }

    public int claims() {
        return drafts.stream().mapToInt(draft -> draft.claims().size()).sum();
    }

    public int signatures() {
        return drafts.stream().mapToInt(draft -> draft.signers().size()).sum();
    }
}
