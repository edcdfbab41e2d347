package app.plumbline.ui.review;

import static app.plumbline.ui.kit.Widgets.named;

import app.plumbline.model.Suggestion;
import app.plumbline.review.ReviewQueue;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.review.Ruling;
import app.plumbline.ui.kit.Dialogs;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.state.ClaimRow;
import app.plumbline.ui.state.DraftModel;
import app.plumbline.ui.state.DraftView;
import app.plumbline.ui.state.Services;
import app.plumbline.workbench.Review;
import app.plumbline.workbench.Session;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The review queue, and the decisions that clear it. Each acts on the chosen claim. */
public final class Decisions {
    private final Services services;
    private final Review review;
    private final DraftModel model;

    public Decisions(Services services, Session session, DraftModel model) {
        this.services = services;
        this.review = session.review();
        this.model = model;
    }

    public void next() {
        goTo(ReviewQueue.next(model.draft(), openClaim()));
    }

    public void previous() {
        goTo(ReviewQueue.previous(model.draft(), openClaim()));
    }

    public void accept() {
        claim().ifPresent(claim -> model.change(
                draft -> review.having(claim).accept(draft, claim.id()), () -> advance(claim, "Verdict accepted.")));
    }

    public void override() {
        claim().ifPresent(claim -> services.dialogs()
                .show(ReviewForms.override(
                        claim,
                        (verdict, reason, sheet) -> model.change(
                                draft -> review.having(claim)
                                        .override(draft, claim.id(), Objects.requireNonNull(verdict), reason),
                                () -> {
                                    sheet.close();
                                    advance(claim, "Verdict overridden.");
                                },
                                sheet::refuse))));
    }

    public void dismiss() {
        claim().ifPresent(claim -> model.change(
                draft -> review.having(claim).dismiss(draft, claim.id(), ""),
                () -> advance(claim, "Dismissed as not a claim.")));
    }

    public void reopen() {
        claim().ifPresent(claim -> model.change(draft -> review.reopen(draft, claim.id()), () -> {}));
    }

    public void resolve(Ruling chosen) {
        claim().ifPresent(claim ->
                model.change(draft -> review.resolve(draft, claim.id(), chosen), () -> advance(claim, "Resolved.")));
    }

    public void note() {
        claim().ifPresent(claim -> services.dialogs()
                .askAndSave(
                        new Dialogs.Question("Add a note", "Note", "", "Add note", 1),
                        (text, failed) ->
                                model.change(draft -> review.note(draft, claim.id(), text), () -> {}, failed)));
    }

    public void recordOfflineCheck() {
        TextField method = named("offline-method", new TextField());
        claim().ifPresent(claim -> services.dialogs()
                .show(ReviewForms.offlineCheck(claim, method, (verdict, finding, sheet) -> {
                    String how = method.getText();
                    model.change(
                            draft -> review.having(claim).recordOfflineCheck(draft, claim.id(), how, finding, verdict),
                            sheet::close,
                            sheet::refuse);
                })));
    }

    public void acceptConfident() {
        int count = ReviewQueue.confident(model.draft()).size();
        if (count == 0) {
            services.dialogs().notice("No supported claim at low risk is waiting.");
            return;
        }
        services.dialogs()
                .confirm(
                        "Accept " + Words.count(count, "confident claim") + "?",
                        "Each is supported, at low risk and not flagged. The audit log will show that you accepted them in bulk.",
                        "Accept",
                        () -> model.change(
                                review::acceptConfident,
                                () -> services.dialogs().notice(Words.count(count, "claim") + " accepted.")));
    }

    public void correct(Suggestion suggestion) {
        claim().ifPresent(claim -> model.change(draft -> review.correct(draft, claim.id(), suggestion), () -> {}));
    }

    /** Takes back the last review step, and goes to the claim that it was about. */
    public void undo() {
        DraftView before = model.view().get();
        AtomicReference<String> undone = new AtomicReference<>("");
        model.change(
                draft -> review.undoLabel(draft).ifPresent(label -> {
                    review.undo(draft);
                    undone.set(label);
                }),
                () -> {
                    services.dialogs()
                            .notice(
                                    "".equals(undone.get())
                                            ? "There is no review step to undo."
                                            : "Undone: " + undone.get());
                    model.draft().claims().stream()
                            .filter(claim -> before.find(claim.id())
                                    .map(ClaimRow::claim)
                                    .filter(old -> old.marks().equals(claim.marks())
                                            && old.claim()
                                                    .text()
                                                    .equals(claim.claim().text()))
                                    .isEmpty())
                            .findFirst()
                            .ifPresent(claim -> model.choose(claim.id()));
                });
    }

    private Optional<ReviewedClaim> claim() {
        return model.chosen().get().map(ClaimRow::claim);
    }

    /** From a claim that is not in the queue, the queue starts again at its riskiest. */
    private @Nullable Integer openClaim() {
        return model.chosen().get().filter(ClaimRow::open).map(ClaimRow::id).orElse(null);
    }

    private void goTo(Optional<ReviewedClaim> claim) {
        claim.ifPresentOrElse(found -> model.choose(found.id()), () -> {
            model.choose(0);
            services.dialogs().notice("No flagged claim is waiting for a decision.");
        });
    }

    private void advance(ReviewedClaim decided, String what) {
        if (model.draft()
                .claim(decided.id())
                .filter(now -> !now.dispute().isEmpty())
                .isPresent()) {
            services.dialogs()
                    .notice(
                            "Another reviewer decided this claim differently. Both decisions are kept until one is chosen.");
            return;
        }
        long left = model.view().get().openFlags();
        services.dialogs()
                .notice(what + " "
                        + (left == 0 ? "No open flags are left." : Words.count(left, "open flag") + " left."));
        // The user may have moved on while the decision was being saved.
        if (claim().filter(claim -> claim.id() == decided.id()).isPresent()) {
            // After the last flag, the overview says what comes next.
            boolean last = left == 0 && decided.status() == ReviewedClaim.Status.OPEN;
            model.choose(ReviewQueue.next(model.draft(), decided.id())
                    .map(ReviewedClaim::id)
                    .orElse(last ? 0 : decided.id()));
        }
    }
}
