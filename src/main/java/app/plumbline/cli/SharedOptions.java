package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.batch.Batch;
import app.plumbline.workbench.workers.Visit;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which shared project a command works on, and with which judge. */
final class SharedOptions {
    @Option(names = "--project", paramLabel = "DIR", description = "A shared project's folder.")
    private @Nullable Path project;

    @Option(
            names = "--server",
            paramLabel = "ADDRESS",
            description = "Or its address, as postgresql://USER@HOST:5432/DATABASE?project=NAME.")
    private @Nullable String server;

    @Option(names = "--judge", paramLabel = "NAME|DIR", description = "As for check.")
    private @Nullable String judge;

    Visit open(Batch batch) throws IOException {
        if (project != null && server == null) {
            return Visit.to(batch.judgedBy(judge).workbench(), project);
        }
        if (server != null && project == null) {
            return Visit.to(batch.judgedBy(judge).workbench(), server);
        }
        throw new BadInputException("Give either --project DIR or --server ADDRESS.");
    }
}
