package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.review.TextDiff;
import app.plumbline.workbench.batch.Batch;
import app.plumbline.workbench.writing.GuardedWriter;
import app.plumbline.workbench.writing.WritingFailed;
import app.plumbline.workbench.writing.Written;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "write",
        description =
                "Has the language model answer a question, or rewrite a draft's flagged sentences, from the sources alone. Only text that passes the check is shown.")
final class WriteCommand implements Callable<Integer> {
    private final Batch batch;
    private final Terminal terminal;

    @Option(names = "--answer", paramLabel = "QUESTION", description = "The question to answer.")
    private @Nullable String question;

    @Option(
            names = "--rewrite",
            paramLabel = "FILE",
            description = "The draft whose unsupported sentences to rewrite. The file is not changed.")
    private @Nullable Path draft;

    @Option(names = "--gate", description = "Exit with 1 if anything is refused as insufficient.")
    private boolean gate;

    @Mixin
    private SourceOptions sources = new SourceOptions();

    private int shown;
    private boolean refused;

    WriteCommand(Batch batch, Terminal terminal) {
        this.batch = batch;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((question == null) == (draft == null)) {
            throw new BadInputException("Give either --answer or --rewrite.");
        }
        try (GuardedWriter writer = sources.writer(batch, draft == null ? Path.of("-") : draft, terminal)) {
            if (question != null) {
                show(writer.answer(question));
            } else if (draft != null) {
                batch.extract(draft, terminal, read -> {
                    if (read.fromLog()) {
                        throw new BadInputException("--rewrite takes a draft, not a log.");
                    }
                    writer.rewriteFlagged(read.document(), this::show);
                });
                terminal.print(shown == 0 ? "No sentence needs rewriting.\n" : "");
            }
        } catch (WritingFailed e) {
            terminal.say(String.valueOf(e.getMessage()));
            return Exit.INCOMPLETE;
        }
        return gate && refused ? Exit.GATE_FAILED : Exit.DONE;
    }

    private void show(Written written) {
        refused |= written.refused();
        List<String> lines = new ArrayList<>();
        if (written.refused()) {
            lines.add((written.original() + " Insufficient: " + written.refusal()).strip());
        } else {
            lines.add(written.original().isEmpty() ? written.text() : marked(written.diff()));
        }
        written.corrections().forEach(error -> lines.add((written.refused() ? "  Error: " : "  Corrected: ") + error));
        written.citations().forEach(cited -> lines.add("  Source: " + cited.source() + ": “" + cited.quote() + "”"));
        terminal.print((shown++ == 0 ? "" : "\n")
                + lines.stream()
                        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
                        .collect(Collectors.joining()));
    }

    private static String marked(TextDiff diff) {
        return diff.pieces().stream()
                .map(piece -> switch (piece.kind()) {
                    case SAME -> piece.text();
                    case REMOVED -> "[-" + piece.text() + "-]";
                    case ADDED -> "{+" + piece.text() + "+}";
                })
                .collect(Collectors.joining());
    }
}
