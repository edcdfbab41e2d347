package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.ProjectFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "open", description = "Opens the window, on a project if one is given.")
final class OpenCommand implements Runnable {
    private final Cli.Window window;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "Its folder or its .plumbline file, or a folder with a project.yaml.")
    private @Nullable Path project;

    OpenCommand(Cli.Window window) {
        this.window = window;
    }

    /** Runs if the arguments only ask for the window: none, "open" with at most a path, or a project file. */
    boolean ranAlone(String... args) {
        boolean named = args.length > 0 && args[0].equals("open");
        int paths = args.length - (named ? 1 : 0);
        if (paths == 1) {
            String path = args[args.length - 1];
            if (path.startsWith("-") || !(named || path.toLowerCase(Locale.ROOT).endsWith(".plumbline"))) {
                return false;
            }
            project = Path.of(path);
        } else if (paths > 1) {
            return false;
        }
        run();
        return true;
    }

    @Override
    public void run() {
        Path folder = project == null ? null : ProjectFile.folderOf(project);
        if (project != null && !Files.exists(project)) {
            throw new BadInputException(project + " does not exist.");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw new BadInputException(project + " is a file, not a project's folder or its .plumbline file.");
        }
        window.open(folder);
    }
}
