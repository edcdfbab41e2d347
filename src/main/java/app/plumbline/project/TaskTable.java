package app.plumbline.project;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** A view of db-scheduler's queue. Tasks are added, taken and handed back only through that library. */
public final class TaskTable {
    private final Handle handle;

    TaskTable(Handle handle) {
        this.handle = handle;
    }

    /** The database's time, which all machines agree on. */
    public Instant now() {
        return handle.select("SELECT CURRENT_TIMESTAMP")
                .mapTo(OffsetDateTime.class)
                .one()
                .toInstant();
    }

    /** Whether a task whose id starts so is waiting or under way. */
    public boolean has(String task, String prefix) {
        return handle.select(
                        "SELECT 1 FROM scheduled_tasks WHERE task_name = ? AND POSITION(? IN task_instance) = 1 LIMIT 1",
                        task,
                        prefix)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    /** The ids of a task, each with how often it has failed in a row. */
    public Map<String, Integer> failures(String task) {
        return handle.select(
                        "SELECT task_instance, consecutive_failures FROM scheduled_tasks WHERE task_name = ?", task)
                .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Those who hold a task whose id starts so, and have shown life within this time. */
    public List<String> holders(String prefix, Duration within) {
        return handle.select(
                        "SELECT DISTINCT picked_by FROM scheduled_tasks WHERE picked AND last_heartbeat > ? AND POSITION(? IN task_instance) = 1 ORDER BY picked_by",
                        now().minus(within).atOffset(ZoneOffset.UTC),
                        prefix)
                .mapTo(String.class)
                .list();
    }

    /** Drops the tasks whose ids start so. Whoever is at work on one finds it gone when handing it in. */
    public void drop(String prefix) {
        handle.execute("DELETE FROM scheduled_tasks WHERE POSITION(? IN task_instance) = 1", prefix);
    }
}
