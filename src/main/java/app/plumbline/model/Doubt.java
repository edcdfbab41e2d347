package app.plumbline.model;

import java.util.Optional;

/** Why a claim that the sources support must not be shown as plainly supported until a person has looked at it. */
public enum Doubt {
    /** Another claim of the same draft gives a different value. */
    INCONSISTENT("Draft conflicts"),
    /** The judge is unsure, or the source is weak or old. */
    WEAK("Weak support"),
    /** A reviewer has decided against it, and nobody has settled that. */
    DISPUTED("Disputed");

    private final String label;

    Doubt(String label) {
        this.label = label;
    }

    public static Optional<Doubt> of(Decision decision) {
        if (decision.verdict() != Verdict.SUPPORTED) {
            return Optional.empty();
        }
        if (decision.rules().contains("self-contradiction")) {
            return Optional.of(INCONSISTENT);
        }
        return decision.action() == Action.HUMAN_REVIEW ? Optional.of(WEAK) : Optional.empty();
    }

    public String label() {
        return label;
    }
}
