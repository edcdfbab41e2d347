package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.Progress;
import app.plumbline.model.Verdict;
import app.plumbline.project.Cable;
import app.plumbline.report.ExportOptions;
import app.plumbline.report.Report;
import app.plumbline.review.Draft;
import app.plumbline.review.Note;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.review.Ruling;
import app.plumbline.review.SignState;
import app.plumbline.workbench.export.ProjectDocuments;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two reviewers, each with their own folder, settings and connection, in one shared project. */
class TeamTest extends OpenProject {
    private Cable cable;
    private Workbench colleague;
    private Session theirs;

    @Override
    boolean onServer() {
        return true;
    }

    @BeforeEach
    void join() throws IOException {
        cable = new Cable();
        colleague = new Workbench(checker, Home.at(temp.resolve("colleague")));
        colleague.settings().setReviewer("Second Reviewer");
        theirs = colleague.open(
                colleague.teams().join(cable.to(session.team().address().orElseThrow())));
        theirs.drafts().get(id);
    }

    @AfterEach
    void leave() throws IOException {
        theirs.close();
        cable.close();
    }

    @Test
    void twoDifferentDecisionsMadeAtOnceAreBothKeptUntilResolved() throws Exception {
        session.review().dismiss(id, CAPTAIN, "");
        atOnce(
                () -> session.review().accept(id, FARE),
                () -> theirs.review().override(id, FARE, Verdict.SUPPORTED, "The fare rose today"));

        for (Session each : List.of(session, theirs)) {
            each.team().catchUp();
            ReviewedClaim fare = each.drafts().get(id).claim(FARE).orElseThrow();
            assertThat(fare.dispute())
                    .extracting(Ruling::reviewer)
                    .containsExactlyInAnyOrder("First Reviewer", "Second Reviewer");
            assertThat(fare.status()).isEqualTo(ReviewedClaim.Status.OPEN);
            assertThat(fare.verdict()).contains(Verdict.CONTRADICTED);
            assertThat(each.signOff().obstacle(id)).isPresent();
        }
        Ruling chosen = claim(FARE).dispute().stream()
                .filter(side -> side.verdict() == Verdict.SUPPORTED)
                .findFirst()
                .orElseThrow();
        session.review().resolve(id, FARE, chosen);

        assertThat(claim(FARE).verdict()).contains(Verdict.SUPPORTED);
        assertThat(claim(FARE).marks().notes())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("First Reviewer (Contradicted)");
        assertThat(session.signOff().obstacle(id)).isEmpty();
        assertThatThrownBy(() -> theirs.review().resolve(id, FARE, chosen)).hasMessageContaining("meanwhile");
    }

    @Test
    void aDisputeOverASupportedClaimFailsTheGateEvenIfBothReviewersHaveOneName() throws IOException {
        colleague.settings().setReviewer("First Reviewer");
        session.review().dismiss(id, FARE, "");
        session.review().dismiss(id, CAPTAIN, "");
        assertThat(session.review()
                        .accept(id, FERRY)
                        .reviewedGate()
                        .orElseThrow()
                        .passed())
                .isTrue();

        Draft disputed = theirs.review().dismiss(id, FERRY, "A caption");

        assertThat(disputed.claim(FERRY).orElseThrow().dispute()).hasSize(2);
        assertThat(disputed.reviewedGate().orElseThrow().passed()).isFalse();
        var page = new java.io.ByteArrayOutputStream();
        app.plumbline.report.Format.MD
                .exporter(ExportOptions.FILE)
                .write(
                        new Report(
                                "Ferry",
                                Instant.EPOCH,
                                List.of(new ProjectDocuments(theirs).checked(id, Progress.NONE))),
                        page);
        assertThat(new ProjectDocuments(theirs)
                        .checked(id, Progress.NONE)
                        .withThreshold(0)
                        .result()
                        .outcome()
                        .gate()
                        .passed())
                .isFalse();
        assertThat(page.toString(StandardCharsets.UTF_8))
                .contains("~ Disputed", "In dispute", "A caption")
                .doesNotContain("✓ Supported");
    }

    @Test
    void agreeingKeepsTheFirstDecisionAndGivingWayEndsADispute() {
        session.review().accept(id, FARE);
        theirs.review().dismiss(id, FARE, "");
        theirs.review().accept(id, FARE);
        session.team().catchUp();

        assertThat(claim(FARE).ruling()).map(Ruling::reviewer).contains("First Reviewer");
        assertThat(claim(FARE).marks().notes()).extracting(Note::reviewer).containsExactly("Second Reviewer");
    }

    @Test
    void aColleagueWhoAgreedIsNotPassedOver() {
        session.review().override(id, FERRY, Verdict.CONTRADICTED, "It carries 300 now");
        theirs.review().override(id, FERRY, Verdict.CONTRADICTED, "So I hear");

        assertThatThrownBy(() -> session.review().undo(id)).hasMessageContaining("Someone else");
        assertThat(session.review().accept(id, FERRY).claim(FERRY).orElseThrow().dispute())
                .extracting(Ruling::reviewer)
                .containsExactly("Second Reviewer", "First Reviewer");
    }

    @Test
    void aDecisionOutlastsRewordingAndADismissalDuringARecheck() throws InterruptedException {
        theirs.review().override(id, FERRY, Verdict.CONTRADICTED, "It carries 300 now");
        assertThatThrownBy(() -> session.claims().reword(id, FERRY, "The ferry carries 400 people"))
                .hasMessageContaining("Second Reviewer has decided");

        CountDownLatch release = holdCheck(() -> session.sources().addText("Livery", "The hull is blue."));
        session.review().dismiss(id, FERRY, "");
        release.countDown();
        assertThat(claim(FERRY).dispute()).hasSize(2);
    }

    @Test
    void aDecisionNeverLandsOnWordsThatTheReviewerDidNotSee() {
        ReviewedClaim seen = claim(FARE);
        theirs.drafts().edit(id, DRAFT.replace("15", "150"));
        theirs.jobs().awaitIdle();

        assertThatThrownBy(() -> session.review().having(seen).override(id, FARE, Verdict.SUPPORTED, "It is 15 now"))
                .hasMessageContaining("just changed");
    }

    @Test
    void aColleaguesOlderCopyOfAFileNeverReplacesTheSource() throws IOException {
        session.sources()
                .addFiles(List.of(Files.writeString(session.folder().resolve("fares.txt"), "The fare is 15 euros.")))
                .await();
        Files.writeString(theirs.folder().resolve("fares.txt"), "The fare is 9 euros.");
        theirs.freshness().look();
        theirs.freshness().look();
        theirs.jobs().awaitIdle();

        assertThat(theirs.freshness().speaksFor(theirs.sources().entry("fares.txt")))
                .isFalse();
        assertThat(session.freshness().snapshots("fares.txt")).hasSize(1);
    }

    @Test
    void undoLeavesWhatTheOtherDidSince() {
        session.review().accept(id, FARE);
        theirs.review().note(id, FARE, "Asked the harbour office");
        session.review().undo(id);
        assertThat(claim(FARE).ruling()).isEmpty();
        assertThat(claim(FARE).marks().notes()).hasSize(1);

        session.review().accept(id, FARE);
        theirs.review().reopen(id, FARE);
        theirs.review().dismiss(id, FARE, "");
        assertThatThrownBy(() -> session.review().undo(id)).hasMessageContaining("Someone else");
        assertThat(claim(FARE).status()).isEqualTo(ReviewedClaim.Status.DISMISSED);
        assertThat(claim(FARE).marks().notes())
                .extracting(Note::text)
                .anyMatch(text -> text.startsWith("Withdrew the decision of First"));
    }

    @Test
    void concurrentWritersLoseNothingAndKeepTheChain() throws Exception {
        atOnce(
                () -> IntStream.range(0, 25).forEach(n -> session.review().note(id, FARE, "mine " + n)),
                () -> IntStream.range(0, 25).forEach(n -> theirs.review().note(id, FARE, "theirs \0 " + n)),
                () -> IntStream.range(0, 5).forEach(n -> session.drafts().paste("", "Mine " + n)),
                () -> IntStream.range(0, 5).forEach(n -> theirs.drafts().paste("", "Theirs " + n)));
        theirs.jobs().awaitIdle();

        assertThat(reopened().claim(FARE).orElseThrow().marks().notes()).hasSize(50);
        assertThat(session.drafts().count()).isEqualTo(11);
        assertThat(session.audit().firstBreak()).isEmpty();
    }

    @Test
    void aFollowingSessionHearsOfAssignmentsAndOfANewPolicy() throws InterruptedException {
        var heard = new CountDownLatch(1);
        theirs.listen(event -> {
            if (event instanceof Event.DraftChanged) {
                heard.countDown();
            }
        });
        theirs.team().follow();
        session.review().assign(id, List.of(FARE), "Second Reviewer");

        assertThat(heard.await(30, TimeUnit.SECONDS)).isTrue();
        assertThat(theirs.team().queue("Second Reviewer", 10).claims())
                .extracting(each -> each.claim().id())
                .containsExactly(FARE);
        assertThat(theirs.team().queue(null, 10).claims()).hasSize(2);
        assertThat(theirs.team().reviewers()).containsExactly("First Reviewer", "Second Reviewer");

        session.policy().useProfile("finance");
        theirs.team().catchUp();
        assertThat(theirs.policy().profile().name()).isEqualTo("finance");
    }

    @Test
    void nobodySignsWordsThatChangedWhileTheyWereSigning() {
        decideFlags();
        Draft seen = settled();
        theirs.drafts().edit(id, DRAFT + " The pier opened in 1931.");
        theirs.jobs().awaitIdle();
        session.team().catchUp();

        assertThatThrownBy(() -> session.signOff().sign(seen, "First Reviewer", ""))
                .hasMessageContaining("changed");
        session.signOff().sign(settled(), "First Reviewer", "");
        theirs.review().assign(id, List.of(FERRY), "Second Reviewer");
        assertThat(theirs.signOff().state(id)).isEqualTo(SignState.SIGNED);
    }

    @Test
    void textTypedWithoutAConnectionOutlivesClosingAndIsMergedWithTheOthers() throws IOException {
        List<Event> heard = new CopyOnWriteArrayList<>();
        theirs.listen(heard::add);
        cable.unplug();
        assertThat(theirs.team().catchUp()).isFalse();
        assertThat(heard).contains(new Event.ConnectionChanged(false));
        assertThatThrownBy(() -> theirs.review().accept(id, FARE)).hasMessageContaining("cannot be reached");

        assertThat(theirs.typing().save(id, DRAFT, DRAFT + " The pier")).isEmpty();
        assertThat(theirs.typing().save(id, DRAFT + " The pier", DRAFT + " The pier opened."))
                .isEmpty();
        theirs.close();
        session.typing().save(id, DRAFT, DRAFT.replace("15", "12"));
        cable.plug();
        theirs = colleague.open(theirs.folder());
        theirs.start();
        session.team().catchUp();

        assertThat(settled().text()).isEqualTo(DRAFT.replace("15", "12") + " The pier opened.");
        assertThat(theirs.typing().isWaiting(id)).isFalse();
    }

    @Test
    void aColleagueWhoLacksASourcesFileDoesNotMarkItAsMissing() throws IOException {
        Files.delete(sourceFile);
        theirs.freshness().look();
        theirs.freshness().look();
        theirs.jobs().awaitIdle();

        assertThat(session.sources().list())
                .allSatisfy(source -> assertThat(source.watch().problem()).isNull());
    }

    private static void atOnce(Runnable... steps) throws Exception {
        var start = new CyclicBarrier(steps.length);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> done : threads.invokeAll(Stream.of(steps)
                    .<Callable<Boolean>>map(step -> () -> {
                        start.await();
                        step.run();
                        return true;
                    })
                    .toList())) {
                done.get();
            }
        } finally {
            threads.shutdown();
        }
    }
}
