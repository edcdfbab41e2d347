package app.plumbline.cli;

import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.services.RemoteServices;
import app.plumbline.workbench.services.UsageRow;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "usage", description = "Shows this month's calls to remote services, and what they cost.")
final class UsageCommand implements Runnable {
    private final Supplier<Workbench> workbench;
    private final Terminal terminal;

    @Option(names = "--forget-replies", description = "Also remove the replies that are kept for reuse.")
    private boolean forget;

    UsageCommand(Supplier<Workbench> workbench, Terminal terminal) {
        this.workbench = workbench;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        RemoteServices remote = workbench.get().remote();
        if (forget) {
            remote.forgetReplies();
            terminal.say("The kept replies were removed.");
        }
        List<List<String>> rows = remote.usage().stream().map(UsageRow::cells).toList();
        terminal.print(
                rows.isEmpty() ? "No service has been called this month.\n" : Columns.of(UsageRow.HEADINGS, rows));
    }
}
