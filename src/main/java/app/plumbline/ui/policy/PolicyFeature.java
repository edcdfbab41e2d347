package app.plumbline.ui.policy;

import app.plumbline.ui.kit.Dialogs;
import app.plumbline.ui.shell.Command;
import app.plumbline.ui.shell.Feature;
import app.plumbline.ui.shell.Shell;
import java.util.ArrayList;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Adds the page for the contract and the profile. */
public final class PolicyFeature implements Feature {
    @Override
    public void install(Shell shell) {
        // One page serves until the project closes, so that looking at a source does not discard what was typed.
        List<PolicyPage> made = new ArrayList<>();
        shell.addPage("Project", PolicyPage.TITLE, Feather.SLIDERS, () -> {
            if (made.isEmpty()) {
                made.add(new PolicyPage(shell));
            }
            return made.get(0);
        });
        shell.guard(then -> made.stream().findFirst().ifPresentOrElse(page -> page.settle(then), then));
        shell.commands()
                .add(
                        new Command(
                                        Command.Category.PROJECT,
                                        4,
                                        "Save the contract and profile",
                                        () -> made.forEach(PolicyPage::save))
                                .on("Shortcut+S")
                                .when(shell.page().map(PolicyPage.class::isInstance)),
                        new Command(
                                Command.Category.PROJECT,
                                4,
                                "Rename the project…",
                                () -> shell.dialogs()
                                        .ask(
                                                new Dialogs.Question(
                                                        "Rename the project",
                                                        "Name",
                                                        shell.project().name().get(),
                                                        "Rename",
                                                        1),
                                                name -> shell.background()
                                                        .run(() -> shell.session()
                                                                .describe(
                                                                        name,
                                                                        shell.session()
                                                                                .description())))));
    }
}
