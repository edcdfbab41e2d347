package app.plumbline.workbench;

import app.plumbline.model.BadInputException;
import app.plumbline.project.DiskFault;
import app.plumbline.project.Project;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;

/** While the disk refuses a project's changes, tries it every so often, and takes up the work that stopped. */
final class DiskWatch {
    private static final Logger LOG = Logger.getLogger(DiskWatch.class.getName());
    private static final int PAUSE_SECONDS = 2;

    private final Project project;
    private final Events events;
    private final Runnable resume;
    private final AtomicBoolean waiting = new AtomicBoolean();

    private DiskWatch(Project project, Events events, Runnable resume) {
        this.project = project;
        this.events = events;
        this.resume = resume;
    }

    static void start(Project project, Events events, Runnable resume) {
        project.onDiskFault(new DiskWatch(project, events, resume)::refused);
    }

    private void refused(DiskFault fault) {
        if (waiting.compareAndSet(false, true)) {
            events.publish(new Event.SavingStopped(String.valueOf(fault.getMessage())));
            tryLater();
        }
    }

    private void tryLater() {
        CompletableFuture.delayedExecutor(
                        PAUSE_SECONDS,
                        TimeUnit.SECONDS,
                        task -> Jobs.daemon(task, "disk").start())
                .execute(this::tryNow);
    }

    private void tryNow() {
        try {
            if (!project.canSave()) {
                tryLater();
                return;
            }
            waiting.set(false);
            events.publish(new Event.SavingResumed());
            resume.run();
        } catch (BadInputException e) {
            LOG.log(Level.FINE, "The project was closed, or the disk refused again", e);
        }
    }
}
