package app.plumbline.report;

import app.plumbline.model.ClaimResult;
import app.plumbline.model.Doubt;
import app.plumbline.model.Evidence;
import app.plumbline.model.Reason;
import app.plumbline.model.Rejection;
import app.plumbline.model.Role;
import app.plumbline.model.Scrub;
import app.plumbline.report.ReviewRecord.Ruling;
import app.plumbline.report.ReviewRecord.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A claim as reports show it: its number from 1, the machine's result and a person's ruling. */
record ShownClaim(int number, ClaimResult result, @Nullable Ruling ruling) {
    static final String DOUBTED = "doubted";

    Status status() {
        return ruling == null ? Status.OPEN : ruling.status();
    }

    boolean decided() {
        return status() != Status.OPEN && status() != Status.DISPUTED;
    }

    /** How the claim stands once a person's ruling is applied. */
    Mark mark() {
        if (status() == Status.DISMISSED) {
            return Mark.DISMISSED;
        }
        if (ruling != null && ruling.status() == Status.OVERRIDDEN && ruling.verdict() != null) {
            return Mark.of(ruling.verdict());
        }
        return result.decision().couldNotCheck() ? Mark.UNCHECKED : Mark.of(result.verdict());
    }

    /** What keeps a supported claim from being shown as such, until a person has decided it. */
    Optional<Doubt> doubt() {
        if (status() == Status.DISPUTED && mark() == Mark.SUPPORTED) {
            return Optional.of(Doubt.DISPUTED);
        }
        return decided() ? Optional.empty() : Doubt.of(result.decision());
    }

    boolean plainlySupported() {
        return mark() == Mark.SUPPORTED && doubt().isEmpty();
    }

    String symbol() {
        return doubt().isPresent() ? "~" : mark().symbol();
    }

    String label() {
        return doubt().map(Doubt::label).orElse(mark().label());
    }

    String badge() {
        return symbol() + " " + label();
    }

    /** The CSS class. */
    String style() {
        return doubt().isPresent() ? DOUBTED : mark().style();
    }

    /** Whether a reader should see its details without asking for them. */
    boolean noteworthy() {
        return mark() != Mark.DISMISSED
                && (mark() != Mark.SUPPORTED
                        || doubt().isPresent()
                        || result.flagged()
                        || result.citations().stream().anyMatch(c -> c.finding() != Scrub.Finding.SUPPORTS));
    }

    /** The passages that bear on the verdict, contradictions first. */
    List<Evidence> decisive() {
        return result.evidence().stream()
                .filter(evidence -> evidence.role() != Role.BACKGROUND)
                .sorted(Comparator.comparing(evidence -> evidence.role() != Role.CONTRADICTING))
                .toList();
    }

    /** The rejections other than those of passages that merely share a word or two with the claim. */
    List<Rejection> tellingRejections() {
        return result.rejected().stream()
                .filter(rejection -> !rejection.reasons().equals(List.of(Reason.EVIDENCE_LOW_RELEVANCE)))
                .toList();
    }

    /** The ruling and the notes, a sentence each. */
    List<String> reviewLines() {
        if (ruling == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        if (decided()) {
            String who = (ruling.reviewer() == null ? "" : " by " + ruling.reviewer())
                    + (ruling.at() == null ? "" : " on " + Wording.time(ruling.at()));
            String what = switch (ruling.status()) {
                case OVERRIDDEN -> "Overridden from “" + result.decision().label() + "” to “" + mark().label() + "”";
                case DISMISSED -> "Dismissed as not a claim";
                case ACCEPTED, OPEN, DISPUTED -> "Verdict accepted";
            };
            lines.add(
                    what + who + (ruling.reason() == null || ruling.reason().isBlank() ? "." : ": " + ruling.reason()));
        }
        ruling.notes()
                .forEach(note ->
                        lines.add("Note by " + note.author() + " on " + Wording.time(note.at()) + ": " + note.text()));
        return lines;
    }
}
