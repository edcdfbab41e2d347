package app.plumbline.ingest;

import static app.plumbline.ingest.Views.INGEST;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    private static final String RECORD = """
            {"id": 7, "query": "How?", "answer": "It rose [wire].", "sources": ["Bare.", {"id": "wire", "text": "It rose.", "title": "Wire", "date": "2024-03-01T09:00:00Z", "tier": "primary"}, {"url": "https://a.example"}]}""";

    @TempDir
    Path folder;

    private List<Entry> entries(String name, byte[] bytes) throws IOException {
        try (Stream<Entry> entries = INGEST.entries(Files.write(folder.resolve(name), bytes), Progress.NONE)) {
            // Where a record stands depends on the file's layout.
            return entries.map(entry -> entry instanceof Entry.Readable read
                            ? new Entry.Readable(read.document(), read.sources())
                            : entry)
                    .toList();
        }
    }

    private List<Entry> entries(String name, String text) throws IOException {
        return entries(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsEveryFormOfSource() throws IOException {
        Entry.Readable entry = (Entry.Readable) entries("log.jsonl", RECORD).get(0);
        assertThat(entry.document().id()).isEqualTo("7");
        assertThat(entry.document().query()).isEqualTo("How?");
        assertThat(Views.labels(entry.document().content())).containsExactly("wire");
        assertThat(entry.sources()).extracting(Source::id).containsExactly("S1", "wire", "S3");
        assertThat(entry.sources().get(1).provenance().tier()).isEqualTo(Tier.PRIMARY);
        assertThat(entry.sources().get(1).provenance().published()).isEqualTo("2024-03-01");
        assertThat(entry.sources())
                .extracting(source -> source.unavailable() != null)
                .containsExactly(false, false, true);
    }

    @Test
    void aDamagedLineDoesNotStopTheRest() throws IOException {
        List<Entry> entries = entries("log.jsonl", "{\"id\": \"a\", \"answ\n\n{\"id\": \"b\"}\n" + RECORD + "\n");
        assertThat(entries.subList(0, 2))
                .containsExactly(
                        new Entry.Broken("log.jsonl#1", "Line 1 of log.jsonl is not valid JSON.", 1),
                        new Entry.Broken("b", "The record at line 3 of log.jsonl has no \"answer\" text.", 3));
        assertThat(entries.get(2)).isInstanceOf(Entry.Readable.class);
    }

    @Test
    void arraysIndentationAndEncodingsGiveTheSameRecords() throws IOException {
        List<Entry> expected = entries("log.jsonl", RECORD + "\n" + RECORD);
        String indented = new ObjectMapper().readTree(RECORD).toPrettyString();
        assertThat(entries("log.JSON", "[" + RECORD + ",\r\n" + RECORD + "]"))
                .hasSize(2)
                .isEqualTo(expected);
        assertThat(entries("log.jsonl", indented + "\n" + indented)).isEqualTo(expected);
        assertThat(entries("log.txt", (RECORD + "\r\n" + RECORD).getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(expected);
    }

    @Test
    void aGuessedEncodingIsReported() throws IOException {
        Path log = Files.write(
                folder.resolve("log.jsonl"), "{\"answer\": \"Café\"}".getBytes(StandardCharsets.ISO_8859_1));
        List<String> warnings = new ArrayList<>();
        try (Stream<Entry> entries = INGEST.entries(log, Progress.NONE, warnings::add)) {
            assertThat(entries.map(entry ->
                            ((Entry.Readable) entry).document().content().text()))
                    .containsExactly("Café");
        }
        assertThat(warnings).singleElement().asString().contains("windows-1252");
    }

    @Test
    void aDraftIsOneEntryWithoutSources() throws IOException {
        Entry.Readable draft = (Entry.Readable)
                entries("story.md", "# Bridge\n\n[1] is cited.").get(0);
        assertThat(draft.document().id()).isEqualTo("story.md");
        assertThat(draft.document().title()).isEqualTo("Bridge");
        assertThat(draft.sources()).isEmpty();
    }
}
