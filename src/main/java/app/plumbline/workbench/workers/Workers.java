package app.plumbline.workbench.workers;

import app.plumbline.agents.LogSummary;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.project.Project;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.agents.Audits;
import app.plumbline.workbench.agents.LogHost;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a door can do about a shared project's workers: be one, give them work, and watch them. */
public final class Workers {
    private final Session session;
    private final Project project;
    private final Audits audits;
    private final SharedAudits shared;

    public Workers(Session session, LogHost host) {
        this.session = session;
        project = host.project();
        if (!project.isShared()) {
            throw notShared(project.folder());
        }
        audits = new Audits(host);
        shared = new SharedAudits(project, audits);
    }

    static BadInputException notShared(Path folder) {
        return new BadInputException(
                "The project " + folder
                        + " is kept on this computer, and workers need one on a team server. Move it there with \"plumbline team\".");
    }

    /** It tells what it does in sentences, from several threads. */
    public Worker worker(Worker.Options options, Consumer<String> say) {
        return new Worker(session, project, audits, options, say);
    }

    /**
     * Imports these logs and leaves their audits to the workers. With no file, it does so for all the project's logs.
     *
     * @param again whether they are audited from the start, with this process's judge
     */
    public List<LogSummary> queue(
            List<Path> files, Map<String, String> fields, boolean again, Progress importing, Consumer<String> warn) {
        List<Function<Progress, Long>> imports =
                files.stream().map(file -> session.logs().prepare(file, fields)).toList();
        Runnable deaf = session.listen(event -> {
            if (event instanceof Event.Warning warning) {
                warn.accept(warning.message());
            }
        });
        List<Long> ids;
        try {
            ids = files.isEmpty()
                    ? session.logs().list().stream().map(LogSummary::id).toList()
                    : imports.stream()
                            .map(work -> work.apply(importing))
                            .distinct()
                            .toList();
        } finally {
            deaf.run();
        }
        if (again) {
            ids.forEach(id -> audits.startAgain(session.logs().get(id)));
        }
        return ids.stream().flatMap(id -> shared.queue(id).stream()).toList();
    }

    /** Waits until the workers have finished a log. */
    public LogSummary await(long log, Progress progress) {
        return shared.await(log, progress);
    }

    /** The names of those who hold one of a log's batches. */
    public List<String> on(LogSummary log) {
        return shared.workers(log);
    }
}
