package app.plumbline.model;

/**
 * The result of one of the eight exact checks.
 *
 * @param detail a plain sentence, or empty
 * @param overrides whether this mismatch overrode the judge's score
 */
public record Alignment(Aspect aspect, Outcome outcome, String detail, boolean overrides) {
    public enum Aspect {
        TOPIC,
        ENTITY,
        TIME,
        NUMBER,
        ATTRIBUTION,
        PROPOSITION,
        DIRECTION,
        MODALITY
    }

    public enum Outcome {
        MATCH,
        MISMATCH,
        NOT_APPLICABLE
    }
}
