package app.plumbline.ui.history;

import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.history.Imported;
import app.plumbline.history.Validation;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Panels;
import app.plumbline.ui.kit.Words;
import app.plumbline.workbench.history.Staged;
import java.time.LocalDate;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A batch of records with its validation. */
final class ImportCards {
    private ImportCards() {}

    static Node of(Staged staged, Region actions) {
        Validation validation = staged.validation();
        return card(
                staged.header().name(),
                Words.dotted(
                        dates(staged.header().from(), staged.header().to()),
                        Words.count(validation.records(), "record")
                                + (validation.finished() ? " staged" : " staged so far"),
                        validation.repeated() == 0 ? "" : Words.count(validation.repeated(), "repeat") + " dropped"),
                validation,
                actions);
    }

    static Node of(Imported imported, Region actions) {
        return card(
                imported.name(),
                Words.dotted(
                        dates(imported.from(), imported.to()),
                        "Imported " + Words.time(imported.at()),
                        imported.describe()),
                imported.validation(),
                actions);
    }

    private static Node card(String name, String summary, Validation validation, Region actions) {
        VBox card = styled(
                new VBox(row(new VBox(2, line(name, "strong"), prose(summary, "hint")), spacer(), rigid(actions))),
                "panel");
        for (Validation.Check check : validation.checks()) {
            card.getChildren()
                    .add(Panels.note(
                            switch (check.outcome()) {
                                case PASSED -> Look.SUPPORTED;
                                case FAILED -> Look.CONTRADICTED;
                                case NOT_MADE -> Look.SET_ASIDE;
                            },
                            check.detail()));
        }
        validation
                .describeUnknownFields()
                .ifPresent(fields -> card.getChildren().add(Panels.note(Look.NOT_FOUND, fields)));
        return card;
    }

    private static String dates(@Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null ? "" : from + " up to " + to;
    }
}
