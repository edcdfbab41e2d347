package app.plumbline.workbench.workers;

import app.plumbline.project.Project;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.exceptions.TaskInstanceException;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Puts tasks in a shared project's queue. */
record WorkQueue(Project project) {
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.kagkarlsson");

    static {
        // It calls a dropped task or a lost connection a bug. Both are expected here, and the worker reports them
        // itself.
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    /** A task is only a name and an id, so nothing from the database is ever deserialised. */
    static final Serializer NO_DATA = new Serializer() {
        @Override
        public byte[] serialize(Object data) {
            return new byte[0];
        }

        @Override
        public <T> @Nullable T deserialize(Class<T> type, byte[] bytes) {
            return null;
        }
    };

    /** The database's clock. By its own, a machine that runs fast would take every other for dead. */
    Clock clock() {
        Instant there = project.read(tables -> tables.tasks().now());
        return Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), there));
    }

    /** Adds those that are not there yet. Higher priorities are taken first, and equal ones in this order. */
    void add(String task, List<String> ids, int priority, Duration delay) {
        if (ids.isEmpty()) {
            return;
        }
        Clock clock = clock();
        SchedulerClient client = project.explaining(() -> SchedulerClient.Builder.create(
                        project.dataSource(), Tasks.oneTime(task).execute((instance, context) -> {}))
                .serializer(NO_DATA)
                .enablePriority()
                .build());
        for (String id : ids) {
            try {
                project.explaining(() -> client.scheduleIfNotExists(
                        new TaskInstance.Builder<Void>(task, id)
                                .priority(priority)
                                .build(),
                        clock.instant().plus(delay)));
            } catch (TaskInstanceException e) {
                // Another process added it at the same moment, and it is gone again. If it is still owed, a later look
                // adds it.
                Logger.getLogger(WorkQueue.class.getName()).log(Level.FINE, "A task was not queued", e);
            }
        }
    }
}
