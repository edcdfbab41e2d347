package app.plumbline.cli;

import app.plumbline.workbench.batch.Batch;
import app.plumbline.workbench.batch.Run;
import app.plumbline.workbench.services.Estimate;
import app.plumbline.workbench.services.Mode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "estimate",
        description = "Says what second opinions on these files would cost, without asking for any.")
final class EstimateCommand implements Runnable {
    private final Batch batch;
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Drafts and logs; - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    EstimateCommand(Batch batch, Terminal terminal) {
        this.batch = batch;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Estimate estimate = batch.workbench().remote().opinions().estimate();
        try (Run run = batch.judgedBy(null, Mode.FAST).start(sources.request(files), terminal)) {
            run.report(Instant.now(), false).documents().forEach(document -> {
                Optional.ofNullable(document.result().error()).ifPresent(terminal::warn);
                document.result().claims().forEach(estimate::add);
            });
        }
        terminal.print(Columns.of(Estimate.HEADINGS, estimate.rows()));
    }
}
