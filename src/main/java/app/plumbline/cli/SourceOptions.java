package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.batch.Batch;
import app.plumbline.workbench.batch.CheckRequest;
import app.plumbline.workbench.batch.Fetching;
import app.plumbline.workbench.writing.GuardedWriter;
import app.plumbline.workbench.writing.Writing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The sources and the profile, for commands that need no more of a check's options. */
final class SourceOptions {
    @Option(
            names = {"-s", "--source"},
            paramLabel = "FILE|DIR|URL",
            description = "A source. May be repeated.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "A built-in profile or a YAML file (default: general).")
    private String profile = "general";

    CheckRequest request(List<Path> files) {
        return new CheckRequest(files, sources, profile, null, null, null, new Fetching(false, false, List.of()));
    }

    /** The file is never taken for a source, even if it lies in a folder of them. */
    GuardedWriter writer(Batch batch, Path file, Terminal terminal) {
        if (sources.isEmpty()) {
            throw new BadInputException("There is nothing to write from: give a source with --source.");
        }
        return new Writing(batch.workbench()).from(batch.sources(request(List.of(file)), terminal), profile);
    }
}
