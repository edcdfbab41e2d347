package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.judges.JudgeChoice;
import app.plumbline.workbench.judges.ModelDownload;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "judge", description = "Lists the judges, or saves the one that checks use.")
final class JudgeCommand implements Runnable {
    private final Supplier<Workbench> workbench;
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "NAME|DIR", description = "A judge's name or a model folder.")
    private @Nullable String choice;

    @Option(names = "--download", description = "Download the recommended model, or resume that, and print its folder.")
    private boolean download;

    JudgeCommand(Supplier<Workbench> workbench, Terminal terminal) {
        this.workbench = workbench;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        JudgeChoice judges = workbench.get().judges();
        if (download && choice != null) {
            throw new BadInputException("Give either a judge or --download.");
        } else if (download) {
            ModelDownload model = judges.download();
            model.run((done, total) ->
                    terminal.progress("Downloading " + model.model().name(), (double) done / total));
            terminal.print(model.folder() + "\n");
        } else if (choice != null) {
            judges.save(choice);
            if (!workbench.get().judges().saved().equals(judges.saved())) {
                throw new BadInputException("The choice could not be saved in "
                        + workbench.get().home().settings() + ".");
            }
            terminal.print("The judge is now " + judges.version() + ".\n");
        } else {
            list(judges);
        }
    }

    private void list(JudgeChoice judges) {
        JudgeChoice.Offer offer = judges.offer();
        offer.problems().forEach(terminal::warn);
        Stream.concat(offer.names().stream(), Stream.of(judges.saved()))
                .distinct()
                .forEach(name -> terminal.print((name.equals(judges.saved()) ? "* " : "  ") + name + "\n"));
        judges.savedProblem().ifPresent(terminal::warn);
    }
}
