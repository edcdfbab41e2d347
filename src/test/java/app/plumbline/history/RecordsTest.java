package app.plumbline.history;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Progress;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 7, 'timestamp': '2025-03-01T12:00:00Z', 'model': 'm', 'prompt': 'p', 'cited_url': 'u'}",
                "{'record_id': '7', 'created_at': 1740830400, 'ai_engine': 'm', 'query': 'p', 'source_url': 'u'}",
                "{'id': 7, 'created_at': 1740830400000, 'model': null, 'ai_engine': 'm', 'query': 'p', 'citation_url': 'u'}",
                "{'id': 7, 'timestamp': '2025-03-01 14:00:00+02:00', 'model': 'm', 'prompt': 'p', 'citation': {'url': 'u'}}",
                "{'id': 7, 'timestamp': '2025-03-01T12:00', 'engine': {'name': 'm'}, 'prompt': 'p', 'citations': [{'url': 'u'}, {'url': 'u'}]}"
            })
    void readsOneRecordUnderAllItsNames(String json) throws IOException {
        Map<String, Long> unknown = new HashMap<>();
        assertThat(new RecordFields(Map.of("model", "engine.name"))
                        .read(new ObjectMapper().readTree(json.replace('\'', '"')), "", unknown))
                .isEqualTo(new CitingAnswer(
                        "7",
                        Instant.parse("2025-03-01T12:00:00Z"),
                        "m",
                        "p",
                        List.of(new CitingAnswer.Link("u", null))));
        assertThat(unknown).isEmpty();
    }

    @Test
    void validationNamesEveryFaultOfAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("page.json"), """
                {"total": 9, "data": [
                 {"id": 1, "timestamp": "2025-01-01", "model": "aster", "cited_url": "https://a.example", "mood": "good"},
                 {"id": 1, "timestamp": "2025-01-01", "model": "aster", "cited_url": "https://a.example"},
                 {"id": 2, "timestamp": "2025-01-05", "model": "Aster", "cited_url": "https://a.example"},
                 {"id": 3, "timestamp": "2025-01-10", "cited_url": "https://a.example"},
                 {"id": 4, "timestamp": "last week", "model": "aster"},
                 17]}
                """);
        Validation validation = Validation.of(
                RecordFile.stage(file, folder, List.of("aster", "birch"), Progress.NONE),
                LocalDate.of(2026, 1, 1),
                Progress.NONE);
        assertThat(validation.checks())
                .allMatch(check -> check.outcome() == Validation.Outcome.FAILED)
                .extracting(Validation.Check::detail)
                .containsExactly(
                        "5 records arrived, and 9 were stated.",
                        "There are no records from 2025-01-06 to 2025-01-09 (4 days).",
                        "There are no records of birch. Records that name no model: 1.",
                        "75% of records have a URL, and 80% are expected.",
                        "Unreadable, and left out: 1. Without a date that can be read: 1.");
        assertThat(validation.repeated()).isEqualTo(1);
        assertThat(validation.unknownFields()).containsOnlyKeys("mood");
    }

    @Test
    void feedsThatNumberTheirRecordsAlikeDoNotHideEachOther() {
        var seen = new Seen();
        assertThat(seen.add("one", answer("2025-01-01", "m", "p"))).isTrue();
        assertThat(seen.add("export of one", answer("2025-01-01", "m", "p"))).isFalse();
        assertThat(seen.add("two", answer("2025-01-02", "m", "p"))).isTrue();
    }

    @Test
    void talliesByMonthAndFindsThePromptsThatOthersWin() {
        var tally = new CitationTally(OwnSite.NONE.withDomains(List.of("https://www.Ours.example/")));
        tally.accept(answer("2025-01-31", "aster", "Best ferry?", "https://rival.example/a"));
        tally.accept(answer("2025-02-01", "aster", "best  ferry?", "https://blog.ours.example/b"));
        tally.accept(answer(
                "2025-02-02", "birch", "Cheapest fare?", "https://notours.example/", "https://www.rival.example/c"));
        tally.accept(answer("2025-02-03", "birch", "Cheapest fare?", "https://rival.example/d"));
        tally.accept(answer("2025-02-03", "birch", "Cites nothing?"));
        CitationHistory history = tally.result();
        assertThat(history.months())
                .containsExactly(
                        new CitationHistory.ModelMonth(YearMonth.of(2025, 1), "aster", 1, 1, 0),
                        new CitationHistory.ModelMonth(YearMonth.of(2025, 2), "aster", 1, 1, 1),
                        new CitationHistory.ModelMonth(YearMonth.of(2025, 2), "birch", 3, 3, 0));
        assertThat(history.missedPrompts())
                .containsExactly(new CitationHistory.MissedPrompt(
                        "Cheapest fare?", 2, List.of("rival.example", "notours.example")));
        assertThat(history.citations().describe()).isEqualTo("not checked");
    }

    private static CitingAnswer answer(String day, String model, String prompt, String... urls) {
        return new CitingAnswer(
                "1",
                RecordFields.time(day).orElseThrow(),
                model,
                prompt,
                Stream.of(urls).map(url -> new CitingAnswer.Link(url, null)).toList());
    }
}
