package app.plumbline;

import app.plumbline.cli.Cli;
import app.plumbline.cli.Terminal;
import app.plumbline.ui.Desktop;

/** Starts the command line, which opens the window when it is given nothing else to do. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.takeOverSystemStreams();
        System.exit(Cli.standard(terminal, project -> Desktop.open(project)).run(args));
    }
}
