package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.agents.AnswerQuery;
import app.plumbline.agents.AnswerRow;
import app.plumbline.agents.AnswerStatus;
import app.plumbline.agents.Breakdown;
import app.plumbline.agents.LogSummary;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.report.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProjectLogsTest extends OpenProject {
    private Path log(int records) throws IOException {
        String lines = IntStream.range(0, records)
                .mapToObj(n -> """
                {"id": "r%d", "model": "m%d", "time": "2026-01-0%dT10:00:00Z", "answer": "Shop %d sold 3 units.", "sources": ["Shop %d sold %d units."]}
                """.formatted(n, n % 2, 1 + n % 3, n, n, n))
                .collect(Collectors.joining());
        return Files.writeString(temp.resolve("log.jsonl"), lines + "{broken\n");
    }

    private long add(Path file) {
        assertThat(session.drafts().importFiles(List.of(file)).await()).isEmpty();
        settled();
        return session.logs().list().get(0).id();
    }

    private List<String> names(long log, AnswerQuery query, int offset, int limit) {
        return session.logs().page(log, query, offset, limit).stream()
                .map(AnswerRow::name)
                .toList();
    }

    @Test
    void answersArePagedSortedFilteredAndCounted() throws IOException {
        long log = add(log(6));
        assertThat(session.logs().get(log))
                .extracting(LogSummary::answers, LogSummary::audited, LogSummary::passed)
                .containsExactly(7L, 7L, 1L);
        assertThat(names(log, AnswerQuery.WORST_FIRST, 5, 9)).containsExactly("log.jsonl#7", "r3");
        assertThat(names(log, new AnswerQuery(null, "M1 shop", AnswerQuery.Order.TIME, true), 0, 9))
                .containsExactly("r5", "r1", "r3");
        assertThat(names(log, new AnswerQuery(null, "%'", AnswerQuery.Order.PLACE, false), 0, 9))
                .isEmpty();
        for (AnswerQuery.Order order : AnswerQuery.Order.values()) {
            assertThat(names(log, new AnswerQuery(AnswerStatus.PASSED, "", order, true), 0, 9))
                    .containsExactly("r3");
        }
        Breakdown counts = session.logs().breakdown(log);
        assertThat(counts.byModel()).extracting(Breakdown.Group::name).containsExactly("", "m0", "m1");
        assertThat(counts.byDay()).extracting(Breakdown.Group::passRate).containsExactly(0.5, 0.0, 0.0);
        assertThat(session.logs()
                        .export(log, Format.JUNIT, temp.resolve("out.xml"))
                        .await())
                .content()
                .contains("tests=\"7\" failures=\"5\" errors=\"1\"");
    }

    @Test
    void anInterruptedAuditGoesOnAfterReopeningAndRepeatsNothing() throws IOException {
        session.logs().importNow(log(200), Map.of());
        checker.beforeJudging = claim -> {
            if (claim.text().contains("Shop 150 ")) {
                session.checks().cancel();
            }
        };
        session.logs().resume();
        reopened();
        LogSummary stopped = session.logs().list().get(0);
        assertThat(stopped.audited()).isBetween(128L, 199L);
        checker.beforeJudging = claim -> {};
        checker.judged.clear();
        assertThat(session.logs().audit(stopped.id()).await().audited()).isEqualTo(201);
        assertThat(checker.judged).hasSizeLessThanOrEqualTo(200 - (int) stopped.audited());
    }

    @Test
    void anInterruptedImportGoesOnAndTheSameFileIsNeverFiledTwice() throws IOException {
        Path file = log(2_500);
        Progress stopping = new Progress() {
            private int asked;

            @Override
            public void advanced(long done, long total) {}

            @Override
            public boolean cancelled() {
                return ++asked > 2_200;
            }
        };
        assertThatThrownBy(() -> session.logs().prepare(file, Map.of()).apply(stopping))
                .isInstanceOf(CancellationException.class);
        assertThat(session.logs().list().get(0))
                .extracting(LogSummary::answers, LogSummary::complete)
                .containsExactly(2_000L, false);
        session.logs().importNow(file, Map.of());
        session.logs().importNow(file, Map.of());
        assertThat(session.logs().list()).hasSize(1);
        assertThat(session.logs()
                        .answers(session.logs().list().get(0).id())
                        .map(stored -> stored.answer().id()))
                .hasSize(2_501)
                .doesNotHaveDuplicates();
    }

    @Test
    void aNewSourceAuditsTheLogAgainAndAnAnswerCanBeReviewedAsADraft() throws IOException {
        session.start();
        long log = add(Files.writeString(
                temp.resolve("log.jsonl"), "{\"answer\": \"The captain sings.\", \"sources\": [\"It rains.\"]}"));
        assertThat(session.logs().get(log).passed()).isZero();
        session.sources().addText("crew", "The captain sings.");
        settled();
        assertThat(session.logs().get(log).passed()).isOne();
        long answer = session.logs().get(log).answerId(0);
        long draft = session.logs().review(answer);
        assertThat(session.logs().review(answer)).isEqualTo(draft);
        assertThat(session.sources().of(draft)).extracting(Source::id).startsWith("S1", "facts.txt");
    }

    @Test
    void aFileWithNoReadableRecordLeavesTheProjectAsItWas() throws IOException {
        Path file = Files.writeString(temp.resolve("odd.jsonl"), "{\"reply\": \"Hello.\"}");
        assertThatThrownBy(() -> add(file)).hasMessageContaining("holds no record that can be read");
        assertThat(session.logs().list()).isEmpty();
        assertThat(session.logs()
                        .get(session.logs()
                                .importFile(file, Map.of("answer", "reply"))
                                .await())
                        .answers())
                .isOne();
    }
}
