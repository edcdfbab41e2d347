package app.plumbline.ui.signoff;

import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.review.Verification;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Command;
import app.plumbline.ui.state.Services;
import app.plumbline.workbench.Workbench;
import java.util.List;
import javafx.scene.layout.VBox;

/** Verifies a sealed package. It needs no project. */
public final class PackageCheck {
    private PackageCheck() {}

    public static Command command(Services services) {
        return new Command(
                Command.Category.FILE,
                3,
                "Verify a sealed package…",
                () -> services.dialogs()
                        .files()
                        .open("Choose a sealed package")
                        .ifPresent(zip -> services.background()
                                .get(
                                        () -> Workbench.verify(zip, List.of()),
                                        found -> services.dialogs().show(sheet(found)))));
    }

    private static Sheet sheet(Verification found) {
        VBox body = named(
                "verification",
                column(styled(
                        found.intact() ? Look.SUPPORTED.badge("Intact") : Look.CONTRADICTED.badge("Altered"),
                        "verdict")));
        found.problems().forEach(problem -> body.getChildren().add(prose(problem)));
        if (found.intact()) {
            body.getChildren()
                    .add(prose("“" + found.title() + "” is as " + found.sealedBy() + " sealed it: "
                            + Words.count(found.files(), "file") + " checked."));
            found.signatures()
                    .forEach(signature -> body.getChildren()
                            .add(styled(
                                    new VBox(
                                            prose("Signed by " + signature.reviewer() + ", "
                                                    + Words.time(signature.at())),
                                            prose("Key " + signature.fingerprint(), "hint")),
                                    "panel")));
            body.getChildren()
                    .add(prose(
                            "Anyone can make a key under any name. Compare each key with the one its owner gave you.",
                            "hint"));
        }
        return new Sheet("Sealed package", 580, body);
    }
}
