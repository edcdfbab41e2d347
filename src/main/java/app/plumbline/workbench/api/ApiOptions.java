package app.plumbline.workbench.api;

import app.plumbline.model.BadInputException;
import java.time.Duration;
import java.util.List;

/**
 * The terms on which a project is served.
 *
 * @param perMinute the requests that a key may make, unless it has a limit of its own
 * @param queue how many requests may be in hand at once, waiting or being served
 * @param timeLimit for a request's wait, and again for its work
 * @param allowedHosts private hosts that cited links may reach
 * @param registries whether references may be sent to the scholarly registries
 */
public record ApiOptions(
        int perMinute,
        int bodyBytes,
        int queue,
        Duration timeLimit,
        boolean fetchLinks,
        List<String> allowedHosts,
        boolean registries) {
    public static final int USUAL_PORT = 8750;

    private static final int USUAL_BODY = 5 << 20;
    private static final int LONGEST_QUEUE = 1_000;

    /** A small heap lowers the body limit, so that no one request can exhaust it. */
    public static final ApiOptions STANDARD = new ApiOptions(
            3_000,
            (int) Math.min(USUAL_BODY, Runtime.getRuntime().maxMemory() / 3 / Admission.GROWTH),
            128,
            Duration.ofMinutes(2),
            false,
            List.of(),
            false);

    public ApiOptions {
        allowedHosts = List.copyOf(allowedHosts);
        if (perMinute < 1 || bodyBytes < 1 || timeLimit.isNegative() || timeLimit.isZero()) {
            throw new BadInputException("The rate limit, the body limit and the time limit must be above 0.");
        }
        if (queue < 1 || queue > LONGEST_QUEUE) {
            throw new BadInputException("The queue must hold from 1 to " + LONGEST_QUEUE + " requests.");
        }
        if (!fetchLinks && !allowedHosts.isEmpty()) {
            throw new BadInputException("Allowing a host has no effect unless links are fetched.");
        }
    }
}
