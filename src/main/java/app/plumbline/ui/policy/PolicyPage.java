package app.plumbline.ui.policy;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.field;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Contract;
import app.plumbline.ui.kit.ActionBar;
import app.plumbline.ui.kit.Columns;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.shell.Shell;
import app.plumbline.ui.shell.TitledPage;
import app.plumbline.workbench.Policy;
import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** The contract as a form, beside the profile as YAML. */
final class PolicyPage extends TitledPage {
    static final String TITLE = "Contract and profile";

    private final Shell shell;
    private final Policy policy;
    private final ContractFields contract;
    private final TextArea yaml = named("profile-yaml", styled(Overlay.area(10), "code"));
    private final Label problem = named("policy-problem", prose("", "problem"));
    private final BooleanProperty changed = new SimpleBooleanProperty();

    PolicyPage(Shell shell) {
        super(TITLE);
        this.shell = shell;
        this.policy = shell.session().policy();
        this.contract = new ContractFields(policy.contract());
        yaml.setText(policy.profileYaml());
        yaml.setAccessibleText("Profile, in YAML");
        yaml.textProperty().addListener((property, before, now) -> changed.set(true));
        contract.onChange(() -> changed.set(true));
        ComboBox<String> builtIn = named(
                "profile-choice",
                choice(Policy.builtInProfiles(), policy.profile().name(), name -> name));
        builtIn.valueProperty().addListener((property, before, name) -> yaml.setText(Policy.builtInYaml(name)));
        VBox left = new VBox(
                12,
                line("Contract", "title"),
                prose(
                        "What may count as evidence. A passage outside these limits is rejected, with the reason. Empty fields set no limit.",
                        "muted"),
                ContractForm.of(contract));
        VBox right = new VBox(
                12,
                line("Profile", "title"),
                prose(
                        "How strict the verdicts and the pass gate are. The general profile explains every setting.",
                        "muted"),
                field("Start from", builtIn, ""),
                growing(yaml));

        left.setPadding(new Insets(0, 16, 8, 0));
        yaml.setPrefHeight(320);
        Node columns = styled(new VBox(Columns.of(420, left, right)), "page-body");
        Button save = named("save-policy", button("Save and check again", this::save, Styles.ACCENT));
        save.disableProperty().bind(changed.not());
        layOut(
                left.lookup("#contract-entities"),
                ActionBar.titled(
                        TITLE,
                        shownWhen(changed, line("Not saved. Saving voids any signatures.", "hint")),
                        rigid(save)),
                shownWhen(
                        problem.textProperty().isNotEmpty(),
                        styled(row(problem), "banner", Look.CONTRADICTED.styleClass())),
                growing(scrolling(columns)));
    }

    @Override
    public void left() {
        if (changed.get()) {
            shell.dialogs().notice("Your changes to the contract and profile are not saved yet.");
        }
    }

    /** Asks what to do with unsaved changes. If they cannot be saved, the page stays open and says why. */
    void settle(Runnable then) {
        if (!changed.get()) {
            then.run();
            return;
        }
        shell.show(this);
        Sheet question = new Sheet(
                "Save the contract and profile?",
                480,
                prose("Your changes are not saved yet. Saving checks every draft again and voids any signatures."));
        shell.dialogs().show(question.alternative("Discard changes", then).action("Save", sheet -> {
            sheet.close();
            save(then);
        }));
    }

    void save() {
        save(() -> shell.dialogs().notice("Saved. The drafts are being checked again."));
    }

    private void save(Runnable saved) {
        Contract typed;
        try {
            typed = contract.toContract();
        } catch (BadInputException e) {
            refuse(e);
            return;
        }
        String profile = yaml.getText();
        shell.background()
                .run(
                        () -> {
                            // Read first, so that a fault in the profile leaves the contract as it was too.
                            Policy.parseProfile(profile);
                            policy.setContract(typed);
                            policy.setProfileYaml(profile);
                        },
                        () -> {
                            problem.setText("");
                            changed.set(false);
                            saved.run();
                        },
                        this::refuse);
    }

    private void refuse(Throwable cause) {
        if (cause instanceof BadInputException) {
            problem.setText(cause.getMessage());
        } else {
            shell.dialogs().failure(cause);
        }
    }
}
