package app.plumbline.ui.review;

import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;

import app.plumbline.model.ClaimResult;
import app.plumbline.model.Verdict;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Sheet;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The forms for decisions that need words. */
final class ReviewForms {
    private ReviewForms() {}

    /** Takes a filled form, and closes or refuses its sheet. */
    interface Answer {
        void given(@Nullable Verdict verdict, String words, Sheet sheet);
    }

    static Sheet override(ReviewedClaim claim, Answer answer) {
        Optional<Verdict> machine = Optional.ofNullable(claim.result()).map(ClaimResult::verdict);
        ToggleGroup verdicts = new ToggleGroup();
        HBox options = new HBox(18);
        for (Verdict verdict : Verdict.values()) {
            if (!machine.equals(Optional.of(verdict))) {
                options.getChildren().add(option(verdict, verdicts));
            }
        }
        verdicts.selectToggle(verdicts.getToggles().get(0));
        TextField reason = named("override-reason", new TextField());
        return new Sheet(
                        "Override the verdict",
                        560,
                        statement(claim),
                        field("Your verdict", options, ""),
                        field(
                                "Reason",
                                reason,
                                "Required. It is kept beside Plumbline's verdict, and goes into reports."))
                .action("Override", sheet -> {
                    sheet.working();
                    answer.given(chosen(verdicts), reason.getText(), sheet);
                })
                .focusing(reason);
    }

    static Sheet offlineCheck(ReviewedClaim claim, TextField method, Answer answer) {
        method.setPromptText("Phone call to the press office");
        TextField finding = named("offline-finding", new TextField());
        ToggleGroup verdicts = new ToggleGroup();
        RadioButton unsettled = new RadioButton("Nothing yet");
        unsettled.setToggleGroup(verdicts);
        unsettled.setSelected(true);
        HBox options =
                new HBox(18, unsettled, option(Verdict.SUPPORTED, verdicts), option(Verdict.CONTRADICTED, verdicts));
        options.setAlignment(Pos.CENTER_LEFT);
        return new Sheet(
                        "Record an off-line check",
                        560,
                        statement(claim),
                        field("How you checked", method, ""),
                        field("What you found", finding, ""),
                        field("What it settles", options, "A verdict here becomes your decision on the claim."))
                .action("Record", sheet -> {
                    sheet.working();
                    answer.given(chosen(verdicts), finding.getText(), sheet);
                })
                .focusing(method);
    }

    private static Label statement(ReviewedClaim claim) {
        Label statement = line(claim.claim().statement(), "serif");
        statement.setWrapText(true);
        statement.setMaxHeight(200);
        return statement;
    }

    private static RadioButton option(Verdict verdict, ToggleGroup group) {
        RadioButton option = named("verdict-" + verdict.name().toLowerCase(Locale.ROOT), new RadioButton());
        option.setGraphic(Look.of(verdict).badge());
        option.setAccessibleText(verdict.label());
        option.setUserData(verdict);
        option.setToggleGroup(group);
        return option;
    }

    private static @Nullable Verdict chosen(ToggleGroup group) {
        return (Verdict) group.getSelectedToggle().getUserData();
    }
}
