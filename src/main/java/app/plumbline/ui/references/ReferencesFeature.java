package app.plumbline.ui.references;

import app.plumbline.ui.shell.Feature;
import app.plumbline.ui.shell.Shell;
import org.kordamp.ikonli.feather.Feather;

/** Adds the References view. */
public final class ReferencesFeature implements Feature {
    @Override
    public void install(Shell shell) {
        shell.addPage("Project", ReferencesPage.TITLE, Feather.BOOK_OPEN, () -> new ReferencesPage(shell));
    }
}
