package app.plumbline.cli;

import app.plumbline.agents.AnswerGate;
import app.plumbline.workbench.agents.AuditOptions;
import app.plumbline.workbench.batch.Batch;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Prints a file's text as the pipeline reads it. Offsets in reports count into this text.")
final class ExtractCommand implements Callable<Integer> {
    private final Batch batch;
    private final Terminal terminal;
    private int printed;

    @Parameters(paramLabel = "FILE", description = "A draft, a source or a log; - for standard input.")
    private Path file = Path.of("-");

    @Option(names = "--map", paramLabel = "FIELD=PATH", description = "As for check.")
    private Map<String, String> fields = new LinkedHashMap<>();

    @Option(names = "--steps", description = "Also print what a model wrote on the way to each answer.")
    private boolean steps;

    ExtractCommand(Batch batch, Terminal terminal) {
        this.batch = batch;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int unreadable = batch.auditing(new AuditOptions(fields, steps, AnswerGate.STANDARD, null))
                .extract(file, terminal, this::print);
        return unreadable == 0 ? Exit.DONE : printed == 0 ? Exit.BAD_INPUT : Exit.INCOMPLETE;
    }

    private void print(Batch.Extracted extracted) {
        String heading = extracted.fromLog()
                ? (printed == 0 ? "" : "\n") + "==> " + extracted.document().id() + " <==\n"
                : "";
        String text = heading + extracted.document().content().text();
        if (terminal.screens().out() > 0) {
            text = text.replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "\uFFFD");
        }
        terminal.print(text.endsWith("\n") ? text : text + "\n");
        printed++;
    }
}
