package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "open", description = "Opens the window, on a project if one is given.")
final class OpenCommand implements Runnable {
    private final Cli.Window window;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "A project, or a folder with a project.yaml.")
    private @Nullable Path project;

    OpenCommand(Cli.Window window) {
        this.window = window;
    }

    @Override
    public void run() {
        if (project != null && !Files.isDirectory(project)) {
            throw new BadInputException(
                    project + (Files.exists(project) ? " is a file, not a project's folder." : " does not exist."));
        }
        window.open(project);
    }
}
