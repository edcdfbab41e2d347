package app.plumbline.model;

/** One thing a pipeline step did for a claim: a query, a gate decision, a score, a rule that fired. */
public record TraceEntry(Step step, String detail) {
    public enum Step {
        CLAIMS,
        RETRIEVE,
        GATE,
        JUDGE,
        SCRUB,
        DECIDE
    }
}
