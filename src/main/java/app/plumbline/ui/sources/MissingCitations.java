package app.plumbline.ui.sources;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Citation;
import app.plumbline.review.SourceEntry;
import app.plumbline.ui.kit.Dialogs;
import app.plumbline.ui.kit.Menus;
import app.plumbline.ui.kit.Panels;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Sources;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The sheet that lists a draft's citations that lead to no source, and attaches one to each. */
final class MissingCitations {

    private final Shell shell;
    private final Sources sources;
    private final long draft;
    private final VBox list = column();
    private final Sheet sheet;

    MissingCitations(Shell shell) {
        this.shell = shell;
        this.sources = shell.session().sources();
        this.draft = shell.draft().draft().id();

        shell.draft()
                .view()
                .get()
                .missing()
                .forEach(citation -> list.getChildren().add(entry(citation)));
        sheet = Panels.listSheet(
                "Citations without a source",
                "The draft cites these, but the project has no source for them. Until it has, what they say cannot be checked.",
                list);
    }

    Sheet sheet() {
        return sheet;
    }

    private Node entry(Citation citation) {
        VBox panel = styled(new VBox(prose("[" + citation.label() + "]", "strong")), "panel");
        Stream.of(citation.entry(), citation.url())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(words -> panel.getChildren().add(prose(words, "hint")));
        Runnable attached = () -> {
            list.getChildren().remove(panel);
            if (list.getChildren().isEmpty()) {
                sheet.close();
            }
        };
        HBox ways = row(
                button(
                        "Choose a file…",
                        () -> shell.dialogs()
                                .files()
                                .open("The source for [" + citation.label() + "]")
                                .ifPresent(file -> shell.background()
                                        .follow(
                                                () -> sources.attachFile(draft, citation, file),
                                                entry -> attached.run())),
                        "attach-file"),
                button(
                        "Paste its text…",
                        () -> shell.dialogs()
                                .ask(
                                        new Dialogs.Question(
                                                "The source for [" + citation.label() + "]",
                                                "Its text",
                                                "",
                                                "Add source",
                                                12),
                                        text -> shell.background()
                                                .run(
                                                        () -> sources.attachText(
                                                                draft,
                                                                citation,
                                                                Objects.toString(citation.entry(), ""),
                                                                text),
                                                        attached))));
        List<SourceEntry> known = shell.project().sources().get();
        if (!known.isEmpty()) {
            MenuButton existing = new MenuButton("Use a source I have");
            known.forEach(source -> existing.getItems()
                    .add(Menus.item(
                            source.provenance().title(),
                            () -> shell.background()
                                    .run(() -> sources.attach(draft, citation, source.id()), attached))));
            ways.getChildren().add(existing);
        }
        panel.getChildren().add(ways);
        return panel;
    }
}
