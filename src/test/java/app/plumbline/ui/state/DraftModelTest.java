package app.plumbline.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.review.ReviewedClaim;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.review.ClaimEdits;
import app.plumbline.ui.review.Decisions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftModelTest {
    @TempDir
    Path home;

    private Desk desk;
    private DraftModel model;

    @BeforeEach
    void open() {
        desk = new Desk(home);
        model = desk.model;
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void newsFromTheProjectNeverReplacesTyping() {
        model.edited(Desk.DRAFT + " One");
        model.save();
        desk.step();
        model.edited(Desk.DRAFT + " One two");
        desk.settle();

        assertThat(model.text().get()).endsWith("One two");
        assertThat(model.unsaved().get()).isTrue();
        model.save();
        desk.settle();
        assertThat(model.draft().text()).endsWith("One two");
        assertThat(model.unsaved().get()).isFalse();
    }

    @Test
    void openingAnotherDraftSavesTypingIntoTheRightOne() {
        long first = model.draft().id();
        long second = desk.session.drafts().paste("Second", "Other words.").id();
        model.open(second, () -> {});
        model.edited(Desk.DRAFT + " Late");
        desk.settle();

        assertThat(desk.session.drafts().get(first).text()).endsWith("Late");
        assertThat(model.text().get()).isEqualTo("Other words.");
    }

    @Test
    void aFailedSaveKeepsTheTextAndGoesNoFurther() {
        desk.session.close();
        model.edited("Unsaved");
        model.open(0, () -> {});
        desk.settle();

        assertThat(desk.failures).isNotEmpty();
        assertThat(model.text().get()).isEqualTo("Unsaved");
        assertThat(model.unsaved().get()).isTrue();
    }

    @Test
    void theQueueGoesRiskiestFirstAndMovesOnAfterEachDecision() {
        Decisions decisions = new Decisions(desk.services, desk.session, model);
        decisions.next();
        assertThat(chosen().look()).isEqualTo(Look.CONTRADICTED);

        decisions.accept();
        desk.settle();
        assertThat(chosen().text()).contains("captain");

        decisions.undo();
        desk.settle();
        assertThat(chosen().text()).contains("fare");
        assertThat(chosen().open()).isTrue();

        decisions.acceptConfident();
        desk.settle();
        assertThat(model.view().get().rows())
                .extracting(ClaimRow::standing)
                .containsExactly("Accepted", "Open", "Open");
    }

    @Test
    void aRewordedClaimIsCheckedInItsNewWordsAndTheTextStays() {
        model.choose(model.view().get().rows().get(1).id());
        new ClaimEdits(desk.services, desk.session, model).reword();
        desk.settle();

        assertThat(chosen().look()).isEqualTo(Look.SUPPORTED);
        assertThat(model.text().get()).isEqualTo(Desk.DRAFT);
    }

    @Test
    void aStaleResultLosesItsColour() {
        DraftView stale = new DraftView(model.draft().withEachClaim(ReviewedClaim::madeStale), List.of());

        assertThat(stale.rows()).extracting(ClaimRow::look).containsOnly(Look.PENDING);
    }

    private ClaimRow chosen() {
        return model.chosen().get().orElseThrow();
    }

    @Test
    void aRunOfFailedSavesIsReportedOnce(@TempDir Path other) {
        try (Desk broken = new Desk(other)) {
            broken.session.drafts().remove(broken.model.draft().id());
            broken.settle();
            broken.failures.clear();
            for (String typed : List.of("One", "One two", "One two three")) {
                broken.model.edited(typed);
                broken.model.save();
                broken.settle();
            }
            assertThat(broken.failures).hasSize(1);
            assertThat(broken.model.refused().get()).isTrue();
            assertThat(broken.model.text().get()).isEqualTo("One two three");
        }
    }
}
