package app.plumbline.agents;

/**
 * A log in a project.
 *
 * @param complete whether its import finished
 * @param ground a digest of the sources and policy behind its results
 * @param judge the name and version of the judge behind them, or empty while none is chosen
 * @param round grows whenever its audit starts again, which leaves all earlier results out of date
 * @param audited how many of its answers have results of this round
 */
public record LogSummary(
        long id,
        String name,
        long runs,
        long answers,
        boolean complete,
        String ground,
        String judge,
        int round,
        long audited,
        long passed) {
    /** The id of the answer at this place in the log, from 0. */
    public long answerId(long place) {
        return (id << Integer.SIZE) + place;
    }

    public static long logOf(long answerId) {
        return answerId >> Integer.SIZE;
    }

    /** How many answers have no up-to-date result. */
    public long waiting() {
        return answers - audited;
    }
}
