package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.project.TestPostgres;
import app.plumbline.review.AuditEntry;
import app.plumbline.review.Draft;
import app.plumbline.review.ReviewedClaim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project with one source and one checked draft, whose claims are supported, contradicted and not found. */
abstract class OpenProject {
    static final String SOURCE = "The ferry carries 400 people. The fare is 12 euros. The pier opened in 1931.\n";
    static final String DRAFT = "The ferry carries 400 people. The fare is 15 euros. The captain sings.";
    static final int FERRY = 1;
    static final int FARE = 2;
    static final int CAPTAIN = 3;

    @TempDir
    Path temp;

    final WordChecker checker = new WordChecker();
    final List<Event> events = new CopyOnWriteArrayList<>();
    Workbench workbench;
    Session session;
    Path sourceFile;
    long id;

    @BeforeEach
    void openProject() throws IOException {
        workbench = new Workbench(checker, Home.at(temp.resolve("home")));
        workbench.settings().setReviewer("First Reviewer");
        session = workbench.create("Ferry");
        if (onServer()) {
            session = TestPostgres.share(workbench, session);
        }
        sourceFile = Files.writeString(temp.resolve("facts.txt"), SOURCE);
        session.sources().addFiles(List.of(sourceFile)).await();
        id = session.drafts()
                .importFiles(List.of(Files.writeString(temp.resolve("story.md"), DRAFT)))
                .await()
                .get(0);
        settled();
        checker.judged.clear();
        session.listen(events::add);
    }

    @AfterEach
    void closeProject() {
        session.close();
    }

    boolean onServer() {
        return false;
    }

    Draft settled() {
        session.jobs().awaitIdle();
        return session.drafts().get(id);
    }

    ReviewedClaim claim(int claim) {
        return settled().claim(claim).orElseThrow();
    }

    Draft reopened() {
        session.jobs().awaitIdle();
        session.close();
        session = workbench.open(session.folder());
        return session.drafts().get(id);
    }

    List<String> actions() {
        return session.audit().page(Long.MAX_VALUE, null, 1_000).stream()
                .map(AuditEntry::action)
                .toList();
    }

    void decideFlags() {
        session.review().accept(id, FARE);
        session.review().dismiss(id, CAPTAIN, "");
    }

    /** Holds up the next claim to be judged until the latch that this gives is counted down. */
    CountDownLatch holdCheck(Runnable start) throws InterruptedException {
        var reached = new CountDownLatch(1);
        var release = new CountDownLatch(1);
        checker.beforeJudging = claim -> {
            reached.countDown();
            try {
                release.await(30, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        start.run();
        assertThat(reached.await(30, TimeUnit.SECONDS)).isTrue();
        return release;
    }
}
