package app.plumbline.agents;

/**
 * A log in a project.
 *
 * @param complete whether its import finished
 * @param audited how many of its answers, from the first on, have results
 * @param ground a digest of the sources, policy and judge behind those results
 */
public record LogSummary(
        long id, String name, long runs, long answers, boolean complete, String ground, long audited, long passed) {
    /** The id of the answer at this place in the log, from 0. */
    public long answerId(long place) {
        return (id << Integer.SIZE) + place;
    }

    public static long logOf(long answerId) {
        return answerId >> Integer.SIZE;
    }

    public boolean hasResult(long answerId) {
        return answerId < answerId(audited);
    }
}
