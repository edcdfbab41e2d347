package app.plumbline.ui.team;

import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;

import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.state.Services;
import app.plumbline.workbench.Teams;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;

/** Asks for a team server's address and password, and stays open until the server has accepted them. */
final class ServerForm {
    private final Services services;
    private final TextField address = named("team-address", new TextField());
    private final PasswordField password = named("team-password", new PasswordField());
    private final CheckBox remember = new CheckBox("Keep the password in this computer's keyring");

    ServerForm(Services services, String initial) {
        this.services = services;
        address.setText(initial);
        address.setPromptText("postgresql://you@server/database?project=name");
    }

    /** For an address that is settled, so that only the password is asked for. */
    ServerForm fixed() {
        address.setEditable(false);
        return this;
    }

    /** The work gets the address, off the window's thread. Its result is handed on once the form has closed. */
    <T> void show(String title, String explanation, String verb, Function<String, T> work, Consumer<T> done) {
        Node first = address.isEditable() ? address : password;
        services.dialogs()
                .show(new Sheet(
                                title,
                                600,
                                prose(explanation),
                                field(
                                        "Address",
                                        address,
                                        "Whoever runs your PostgreSQL server has it. Put your own user name before the @."),
                                field("Password", password, ""),
                                remember)
                        .action(verb, sheet -> submit(sheet, work, done))
                        .focusing(first));
    }

    private <T> void submit(Sheet sheet, Function<String, T> work, Consumer<T> done) {
        Teams teams = services.workbench().teams();
        String where = address.getText().strip();
        String secret = password.getText();
        boolean keep = remember.isSelected();
        sheet.working();
        services.background()
                .get(
                        () -> {
                            if (!secret.isEmpty()) {
                                teams.usePassword(where, secret);
                            }
                            return work.apply(where);
                        },
                        result -> {
                            sheet.close();
                            if (keep) {
                                services.background().run(() -> teams.rememberPassword(where));
                            }
                            done.accept(result);
                        },
                        sheet::refuse);
    }
}
