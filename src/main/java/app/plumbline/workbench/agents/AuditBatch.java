package app.plumbline.workbench.agents;

import app.plumbline.agents.LogSummary;

/** The answers of a log from one place up to, but without, another, in one round of its audit. */
public record AuditBatch(long log, int round, long from, long to) {
    /** How the ids of all a log's batches start. */
    public static String prefix(long log) {
        return "log/" + log + "/";
    }

    /** How the ids of the batches of a log's present round start. */
    public static String prefix(LogSummary log) {
        return prefix(log.id()) + log.round() + "/";
    }

    public static AuditBatch parse(String id) {
        String[] parts = id.split("/", -1);
        return new AuditBatch(
                Long.parseLong(parts[1]),
                Integer.parseInt(parts[2]),
                Long.parseLong(parts[3]),
                Long.parseLong(parts[4]));
    }

    /** It says all there is to know, so the same work is never in the queue twice. */
    public String id() {
        return prefix(log) + round + "/" + from + "/" + to;
    }
}
