package app.plumbline.ui.state;

import app.plumbline.ui.kit.Background;
import app.plumbline.ui.kit.Dialogs;
import app.plumbline.workbench.Workbench;

/** What the window has whether or not a project is open. */
public record Services(Workbench workbench, Dialogs dialogs, Background background) {}
