package app.plumbline.ui.services;

import app.plumbline.ui.shell.Feature;
import app.plumbline.ui.shell.Shell;
import org.kordamp.ikonli.feather.Feather;

/** Adds the usage page and the status bar's sign. */
public final class ServicesFeature implements Feature {
    @Override
    public void install(Shell shell) {
        shell.addPage("Project", UsagePage.TITLE, Feather.CLOUD, () -> new UsagePage(shell));
        shell.statusSigns().getChildren().add(LeavingSign.of(shell));
    }
}
