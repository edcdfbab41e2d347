package app.plumbline.workbench.history;

import app.plumbline.history.Stage;
import app.plumbline.history.Validation;

/** Records that are waiting to be imported, or a pull that has more to fetch. */
public record Staged(Stage.Header header, Validation validation) {}
