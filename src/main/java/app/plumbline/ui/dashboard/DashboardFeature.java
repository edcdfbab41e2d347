package app.plumbline.ui.dashboard;

import app.plumbline.ui.shell.Feature;
import app.plumbline.ui.shell.Shell;
import org.kordamp.ikonli.feather.Feather;

/** Adds the dashboard. */
public final class DashboardFeature implements Feature {
    @Override
    public void install(Shell shell) {
        shell.addPage("Project", DashboardPage.TITLE, Feather.BAR_CHART_2, () -> new DashboardPage(shell));
    }
}
