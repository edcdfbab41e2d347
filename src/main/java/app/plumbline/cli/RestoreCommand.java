package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.ProjectFile;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.backup.Restores;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description =
                "Checks a backup and restores it. A project that it replaces is backed up first. With no file, lists the backups that the project has taken by itself.")
final class RestoreCommand implements Runnable {
    private final Supplier<Workbench> workbench;
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The backup.")
    private @Nullable Path file;

    @Option(
            names = "--project",
            required = true,
            paramLabel = "DIR",
            description = "The project to replace, or a folder for a new one.")
    private Path project = Path.of("");

    RestoreCommand(Supplier<Workbench> workbench, Terminal terminal) {
        this.workbench = workbench;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Restores restores = workbench.get().restores();
        Path backup = file;
        if (backup == null) {
            list(restores);
            return;
        }
        Optional<Path> replaced = restores.into(
                project, backup, (done, total) -> terminal.progress("Restoring", (double) done / Math.max(1, total)));
        terminal.print("The backup is restored in " + project + ".\n"
                + replaced.map(kept -> "What it replaced is kept in " + kept + ".\n")
                        .orElse(""));
    }

    private void list(Restores restores) {
        if (!Workbench.isProject(ProjectFile.folderOf(project))) {
            throw new BadInputException("There is no project in " + project + ". Name a backup to restore there.");
        }
        var kept = restores.keptIn(project);
        if (kept.isEmpty()) {
            terminal.say("The project has taken no backup by itself. Name a file that \"plumbline backup\" wrote.");
        }
        kept.forEach(
                saved -> terminal.print(saved.taken().truncatedTo(ChronoUnit.SECONDS) + "  " + saved.file() + "\n"));
    }
}
