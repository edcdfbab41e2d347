package app.plumbline.workbench;

import app.plumbline.model.Progress;
import app.plumbline.pipeline.Checker;
import app.plumbline.project.Tables;
import app.plumbline.review.Draft;
import app.plumbline.review.DraftSummary;
import app.plumbline.review.ReviewedClaim;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the drafts whose results came from another judge. A signed draft keeps the results that were signed, so that
 * opening a project with other settings never voids a signature.
 */
final class Rejudging {
    /** The version of the judge behind a project's results, or empty once there are two. It saves reading every draft. */
    private static final String SETTING = "judge";

    private static final int PAGE = 500;

    private final Ledger ledger;
    private final Drafts drafts;
    private final Supplier<Checker> checker;

    Rejudging(Ledger ledger, Drafts drafts, Supplier<Checker> checker) {
        this.ledger = ledger;
        this.drafts = drafts;
        this.checker = checker;
    }

    /** Notes that a judge has given results. */
    static void note(Tables tables, String judge) {
        Optional<String> before = tables.settings().find(SETTING);
        if (!judge.isEmpty() && !before.equals(Optional.of(judge))) {
            tables.settings().put(SETTING, before.isEmpty() ? judge : "");
        }
    }

    boolean hasResults() {
        return noted().isPresent();
    }

    /** Leaves those drafts stale and unchecked, and says whether the judge has changed. No check may run meanwhile. */
    boolean markStale(Progress progress) {
        String judge = checker.get().judgeVersion();
        if (noted().orElse(judge).equals(judge)) {
            return false;
        }
        for (List<DraftSummary> page = drafts.page(0, PAGE);
                !page.isEmpty();
                page = drafts.page(page.get(page.size() - 1).id(), PAGE)) {
            for (DraftSummary summary : page) {
                progress.stopIfCancelled();
                ledger.change(transaction -> ledger.find(summary.id())
                        .filter(draft -> isOutOfDate(draft, judge))
                        .ifPresent(draft -> transaction.save(
                                draft.withEachClaim(ReviewedClaim::madeStale).unchecked())));
            }
        }
        ledger.change(transaction -> {
            transaction.tables().settings().put(SETTING, judge);
            transaction.logAs(Transaction.PROGRAM, null, "judge.changed", judge);
            transaction.publish(new Event.DraftsChanged());
        });
        return true;
    }

    private Optional<String> noted() {
        return ledger.read(tables -> tables.settings().find(SETTING));
    }

    private static boolean isOutOfDate(Draft draft, String judge) {
        return draft.error() == null
                && draft.validSignatures().isEmpty()
                && Optional.ofNullable(draft.conclusion())
                        .filter(last -> !last.judge().equals(judge))
                        .isPresent();
    }
}
