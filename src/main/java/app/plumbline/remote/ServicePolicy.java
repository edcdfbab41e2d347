package app.plumbline.remote;

import java.time.Duration;

/**
 * How hard one service may be pressed.
 *
 * @param interval the least time between the starts of two requests
 * @param attempts how often one call is tried in all
 * @param firstDelay before the first retry; it doubles with each further one
 * @param longestDelay caps the back-off; a call gives up on a service that asks for a longer pause
 * @param breakAfter how many calls in a row must fail before the service is left alone
 * @param breakFor how long it is then left alone
 */
public record ServicePolicy(
        Duration interval,
        int concurrency,
        int attempts,
        Duration firstDelay,
        Duration longestDelay,
        int breakAfter,
        Duration breakFor) {
    public ServicePolicy {
        if (interval.isNegative()
                || concurrency < 1
                || attempts < 1
                || breakAfter < 1
                || firstDelay.toMillis() < 1
                || longestDelay.compareTo(firstDelay) <= 0) {
            throw new IllegalArgumentException("Limits must be positive, and the longest delay longer than the first");
        }
    }

    /** At most this many requests in any such period, evenly spaced and one at a time. */
    public static ServicePolicy of(int requests, Duration period) {
        return new ServicePolicy(
                period.dividedBy(requests),
                1,
                5,
                Duration.ofMillis(500),
                Duration.ofSeconds(60),
                3,
                Duration.ofSeconds(30));
    }

    public ServicePolicy atOnce(int requests) {
        return new ServicePolicy(interval, requests, attempts, firstDelay, longestDelay, breakAfter, breakFor);
    }

    public ServicePolicy retrying(int attemptsInAll, Duration first, Duration longest) {
        return new ServicePolicy(interval, concurrency, attemptsInAll, first, longest, breakAfter, breakFor);
    }

    public ServicePolicy breaking(int afterFailures, Duration time) {
        return new ServicePolicy(interval, concurrency, attempts, firstDelay, longestDelay, afterFailures, time);
    }
}
