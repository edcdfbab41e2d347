package app.plumbline.ui.services;

import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.shownWhen;

import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.services.Destination;
import app.plumbline.workbench.services.RemoteServices;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The status bar's sign that a service is on, and whether text leaves the computer for it. */
final class LeavingSign {
    private LeavingSign() {}

    static Node of(Shell shell) {
        RemoteServices remote = shell.services().workbench().remote();
        Button sign = rigid(named("leaving", link("", () -> shell.show(new UsagePage(shell)))));
        Runnable describe = () -> show(sign, remote.destinations());
        describe.run();
        Runnable stop = remote.listen(() -> shell.background().onWindow(describe));
        sign.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                stop.run();
            }
        });
        return shownWhen(sign.textProperty().isNotEmpty(), sign);
    }

    private static void show(Button sign, List<Destination> on) {
        List<String> away = on.stream()
                .filter(one -> !one.isOnThisComputer())
                .map(Destination::host)
                .distinct()
                .toList();
        String details = on.stream().map(Destination::describe).collect(Collectors.joining("\n"));
        sign.setText(on.isEmpty() ? "" : away.isEmpty() ? "Text goes to a local server" : "Text leaves this computer");
        sign.setGraphic(new FontIcon(away.isEmpty() ? Feather.SERVER : Feather.UPLOAD_CLOUD));
        sign.setTooltip(new Tooltip(details));
        sign.setAccessibleText(sign.getText() + ". " + details);
    }
}
