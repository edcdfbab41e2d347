package app.plumbline.workbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.Claim;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Source;
import app.plumbline.model.Verdict;
import app.plumbline.project.Project;
import app.plumbline.project.Tables;
import app.plumbline.review.AuditEntry;
import app.plumbline.workbench.agents.LogHost;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedCommitsTest {
    @Test
    void oneChangeThatFailsCostsNoOtherItsPlaceAndNoneIsSavedTwice(@TempDir Path temp) {
        try (Project project = Project.open(temp)) {
            var commits = new SharedCommits(new AuditOnly(project), 0);
            var together = new Phaser(4);
            List<CompletableFuture<Integer>> saves = IntStream.range(0, 4)
                    .mapToObj(n -> CompletableFuture.supplyAsync(
                            () -> commits.<Integer>after("key " + n, () -> {
                                together.arriveAndAwaitAdvance();
                                return change -> {
                                    change.log("api.verified", "");
                                    if (n == 2) {
                                        throw new IllegalStateException("broken");
                                    }
                                    return n;
                                };
                            }),
                            task -> new Thread(task).start()))
                    .toList();
            assertThatThrownBy(saves.get(2)::join).hasRootCauseMessage("broken");
            assertThat(Stream.of(0, 1, 3).map(n -> saves.get(n).join())).containsExactly(0, 1, 3);
            assertThat(project.<List<AuditEntry>>read(tables -> tables.audit().after(0, 10)))
                    .extracting(AuditEntry::actor)
                    .containsExactlyInAnyOrder("key 0", "key 1", "key 3");
        }
    }

    private record AuditOnly(Project project) implements ApiHost {
        @Override
        public LogHost logs() {
            throw new UnsupportedOperationException();
        }

        @Override
        public synchronized <T> T change(String actor, Function<Change, T> change) {
            return project.write(tables -> change.apply(new Entries(tables, actor)));
        }
    }

    private record Entries(Tables tables, String actor) implements ApiHost.Change {
        @Override
        public ApiHost.Change as(String other) {
            return new Entries(tables, other);
        }

        @Override
        public void log(String action, String detail) {
            tables.audit().append(Instant.EPOCH, actor, null, action, detail);
        }

        @Override
        public long file(Document document, List<Source> sources, DocumentResult result, long epoch) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void decide(long draft, Claim claim, Verdict verdict, String reason) {
            throw new UnsupportedOperationException();
        }
    }
}
