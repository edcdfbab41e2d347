package app.plumbline.workbench.workers;

import app.plumbline.model.BadInputException;
import java.time.Duration;

/**
 * How a process keeps in touch with the queue.
 *
 * @param heartbeat how often it says that it is alive, and looks for new work
 * @param takeOver how long another may be silent before its work is given out again
 */
public record Timing(Duration heartbeat, Duration takeOver) {
    public static final Timing STANDARD = new Timing(Duration.ofSeconds(5), Duration.ofSeconds(60));

    /** The fewest that db-scheduler allows. */
    private static final int MISSED = 4;

    public Timing {
        if (heartbeat.toMillis() < 100 || heartbeat.toSeconds() > 15) {
            // A window takes over after a minute, whatever the workers are told.
            throw new BadInputException("The heartbeat must be from 0.1 to 15 seconds.");
        }
        if (takeOver.compareTo(heartbeat.multipliedBy(MISSED)) < 0 || takeOver.compareTo(Duration.ofDays(1)) > 0) {
            throw new BadInputException(
                    "The take-over time must be at least " + MISSED + " heartbeats, and at most a day.");
        }
    }

    int missedHeartbeats() {
        return (int) Math.ceil((double) takeOver.toMillis() / heartbeat.toMillis());
    }
}
