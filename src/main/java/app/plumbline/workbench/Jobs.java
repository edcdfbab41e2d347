package app.plumbline.workbench;

import app.plumbline.model.Progress;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A session's background work. Jobs of one kind run in order; the kinds run side by side. */
public final class Jobs {
    private final Events events;
    private final Map<Job.Kind, ExecutorService> lanes = new EnumMap<>(Job.Kind.class);
    private final Set<Job<?>> active = new LinkedHashSet<>();
    private boolean closed;

    Jobs(Events events) {
        this.events = events;
    }

    /** Runs a door's own slow work, such as an export, where the user can see and cancel it. */
    public <T> Job<T> submit(String title, Function<Progress, T> work) {
        return submit(Job.Kind.WORK, title, work);
    }

    <T> Job<T> submit(Job.Kind kind, String title, Function<Progress, T> work) {
        var job = new Job<>(kind, title, work, changed -> events.publish(new Event.JobChanged(changed)));
        ExecutorService lane;
        synchronized (this) {
            lane = closed
                    ? null
                    : lanes.computeIfAbsent(
                            kind, unused -> Executors.newSingleThreadExecutor(task -> daemon(task, kind.name())));
            if (lane != null) {
                active.add(job);
                lane.execute(() -> {
                    try {
                        job.run();
                    } finally {
                        retire(job);
                    }
                });
            }
        }
        if (lane == null) {
            job.cancel();
        } else {
            events.publish(new Event.JobChanged(job));
        }
        return job;
    }

    /** The jobs that are running or waiting, oldest first. */
    public synchronized List<Job<?>> active() {
        return active.stream().filter(job -> !job.state().finished()).toList();
    }

    public void cancelAll() {
        active().forEach(Job::cancel);
    }

    /** Waits until no job is left, including those that jobs start. A job or a listener must not call it. */
    public synchronized void awaitIdle() {
        try {
            while (!active.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for jobs");
        }
    }

    private synchronized void retire(Job<?> job) {
        active.remove(job);
        notifyAll();
    }

    /** Cancels all, and gives running work a while to reach a safe point. Work that takes longer can save nothing. */
    void close() {
        List<ExecutorService> running;
        synchronized (this) {
            closed = true;
            running = List.copyOf(lanes.values());
        }
        cancelAll();
        running.forEach(ExecutorService::shutdown);
        try {
            for (ExecutorService lane : running) {
                lane.awaitTermination(5, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static Thread daemon(Runnable task, String name) {
        var thread = new Thread(task, "plumbline-" + name.toLowerCase(Locale.ROOT));
        thread.setDaemon(true);
        return thread;
    }
}
