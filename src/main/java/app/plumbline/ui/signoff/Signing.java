package app.plumbline.ui.signoff;

import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.shownWhen;

import app.plumbline.model.BadInputException;
import app.plumbline.review.Draft;
import app.plumbline.review.Keyring;
import app.plumbline.review.Signature;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.review.Decisions;
import app.plumbline.ui.shell.Banner;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Settings;
import app.plumbline.workbench.SignOff;
import app.plumbline.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The forms that sign the open draft and seal its package. */
final class Signing {
    private final Shell shell;
    private final SignOff signOff;
    private final Workbench workbench;

    Signing(Shell shell) {
        this.shell = shell;
        this.signOff = shell.session().signOff();
        this.workbench = shell.services().workbench();
    }

    void sign() {
        long id = shell.draft().draft().id();
        shell.draft()
                .save(() -> shell.background()
                        .get(
                                () -> signOff.obstacle(id),
                                obstacle -> obstacle.ifPresentOrElse(
                                        this::explain,
                                        () -> shell.background()
                                                .get(
                                                        workbench.keyring()::list,
                                                        keys -> shell.dialogs().show(form(keys))))));
    }

    void seal() {
        Draft draft = shell.draft().draft();
        List<String> signers =
                draft.validSignatures().stream().map(Signature::reviewer).toList();
        ComboBox<String> signer = choice(signers, signers.get(signers.size() - 1), name -> name);
        PasswordField passphrase = named("passphrase", new PasswordField());
        shell.dialogs()
                .show(new Sheet(
                                "Seal a review package",
                                520,
                                prose(
                                        "One zip file with the text, the sources in full, the verdicts, decisions, signatures and audit log. Anyone can check it with “plumbline audit verify”, or from the File menu.",
                                        "muted"),
                                field("Sealed by", signer, ""),
                                field("Passphrase", passphrase, "Leave it empty if the key has none."))
                        .action(
                                "Seal…",
                                sheet -> shell.dialogs()
                                        .files()
                                        .save("Seal a review package", draft.title() + " (sealed).zip")
                                        .ifPresent(zip -> {
                                            sheet.working();
                                            String name = signer.getValue();
                                            String secret = passphrase.getText();
                                            shell.background()
                                                    .follow(
                                                            () -> signOff.seal(draft.id(), name, secret, zip),
                                                            written -> {
                                                                sheet.close();
                                                                shell.dialogs().notice("Sealed in " + written);
                                                            },
                                                            sheet::refuse);
                                        }))
                        .focusing(passphrase));
    }

    private void explain(String obstacle) {
        if (shell.draft().view().get().openFlags() == 0) {
            shell.dialogs().tell("Not ready to sign", obstacle);
            return;
        }
        shell.dialogs().confirm("Not ready to sign", obstacle, "Go to the next one", () -> {
            shell.goHome();
            new Decisions(shell.services(), shell.session(), shell.draft()).next();
        });
    }

    private Sheet form(List<Keyring.Entry> keys) {
        Draft draft = shell.draft().draft();
        Settings settings = workbench.settings();
        TextField name = named(
                "signer",
                new TextField(settings.hasReviewer() && draft.validSignatures().isEmpty() ? settings.reviewer() : ""));
        PasswordField passphrase = named("passphrase", new PasswordField());
        PasswordField again = named("passphrase-again", new PasswordField());
        ObservableValue<Optional<Keyring.Entry>> key = name.textProperty()
                .map(typed -> keys.stream()
                        .filter(known -> known.reviewer().equalsIgnoreCase(Words.oneLine(typed)))
                        .findFirst());
        Label keyNote = prose("", "hint");
        keyNote.textProperty()
                .bind(
                        key.map(
                                known -> known.map(entry -> "Signs with key " + entry.fingerprint() + ".")
                                        .orElse(
                                                "A signing key will be made for this name on this computer. A passphrase is optional, and cannot be recovered.")));
        VBox standing = column(prose(
                "Your signature covers the text, the sources, every verdict and decision, the policy and the judge's version. Any later change voids it.",
                "muted"));
        shell.draft()
                .view()
                .get()
                .gate()
                .filter(gate -> !gate.passed())
                .ifPresent(gate -> standing.getChildren()
                        .add(Banner.of(
                                Look.CONTRADICTED,
                                "The gate fails, and the record you sign will say so. " + gate.explanation())));
        return new Sheet(
                        "Sign off “" + draft.title() + "”",
                        540,
                        standing,
                        field("Your name", name, ""),
                        shownWhen(
                                key.map(known -> known.map(Keyring.Entry::needsPassphrase)
                                        .orElse(true)),
                                field("Passphrase, if you use one", passphrase, "")),
                        shownWhen(key.map(Optional::isEmpty), field("Passphrase again", again, "")),
                        keyNote)
                .action("Sign", sheet -> {
                    String reviewer = name.getText();
                    String secret = passphrase.getText();
                    if (key.getValue().isEmpty() && !secret.equals(again.getText())) {
                        throw new BadInputException("The two passphrases differ.");
                    }
                    sheet.working();
                    shell.draft()
                            .change(
                                    open -> {
                                        signOff.sign(draft, reviewer, secret);
                                        if (!settings.hasReviewer()) {
                                            settings.setReviewer(reviewer);
                                        }
                                    },
                                    sheet::close,
                                    sheet::refuse);
                })
                .focusing(name);
    }
}
