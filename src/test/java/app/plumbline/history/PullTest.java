package app.plumbline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.remote.LocalSite;
import app.plumbline.workbench.history.Citations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PullTest {
    private static final PullOptions AS_DESCRIBED = new PullOptions(null, null, false, false);
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cursor", "offset"})
    void losesAndRepeatsNothingThroughEveryFaultAndManyKills(String style) throws IOException {
        try (var api = new FlakyApi(600, 30, 0.4)) {
            Feed feed = feed(api.yaml(style, 25, 10));
            Random random = new Random(1);
            int kills = 0;
            for (Stage stage = null; stage == null; ) {
                try {
                    stage = pull(feed, AS_DESCRIBED, stoppingAfter(5));
                } catch (CancellationException e) {
                    kills++;
                    tearLastLine(random);
                }
            }
            Stage stage = Stage.find(folder, "tracker").orElseThrow();
            assertThat(ids(stage))
                    .containsExactlyElementsOf(IntStream.range(0, 600)
                            .mapToObj(number -> "r" + number)
                            .toList());
            assertThat(kills).isGreaterThan(3);
            assertThat(api.faults.keySet()).containsOnly(FlakyApi.Fault.values());
            assertThat(api.rowsSent.get())
                    .as("only torn pages are fetched again")
                    .isLessThanOrEqualTo(600 + 25L * kills);
            Validation validation = Validation.of(stage, TODAY, Progress.NONE);
            assertThat(validation.passed()).isTrue();
            assertThat(validation.unknownFields()).containsExactly(Map.entry("citation.rank", 300L));
        }
    }

    @Test
    void waitsAsLongAsRetryAfterAsksAndSendsKeysFromTheEnvironment() throws IOException {
        try (var site = new LocalSite()) {
            List<Long> times = new CopyOnWriteArrayList<>();
            List<String> asked = new CopyOnWriteArrayList<>();
            String url = site.on("/c", exchange -> {
                times.add(System.nanoTime());
                asked.add(exchange.getRequestHeaders().getFirst("Authorization") + " "
                        + exchange.getRequestURI().getQuery());
                exchange.getResponseHeaders().add("Retry-After", "0.2");
                LocalSite.answer(
                        exchange,
                        times.size() == 1 ? 429 : 200,
                        "application/json",
                        page(1, null, "a").getBytes(StandardCharsets.UTF_8));
            });
            Feed feed = feed(
                    yaml(url, "cursor") + "headers: {Authorization: 'Bearer ${TOKEN}'}\nwindow: {inclusive: true}");
            assertThatThrownBy(() -> pull(feed, AS_DESCRIBED, Progress.NONE)).hasMessageContaining("variable TOKEN");
            new Pull(feed, Map.of("TOKEN", "sesame"), AS_DESCRIBED, folder, TODAY).run(Progress.NONE);
            assertThat(times.get(1) - times.get(0)).isGreaterThanOrEqualTo(200_000_000L);
            assertThat(asked).containsOnly("Bearer sesame from=2025-01-01&to=2025-01-02&limit=2");
        }
    }

    @Test
    void stopsAtAWindowThatStaysShortUnlessThatIsAccepted() throws IOException {
        try (var site = new LocalSite()) {
            Feed feed = feed(yaml(
                    serve(site, query -> query.contains("offset=0") ? page(5, null, "a", "b") : page(5, null)),
                    "offset"));
            assertThatThrownBy(() -> pull(feed, AS_DESCRIBED, Progress.NONE))
                    .isInstanceOf(PullStopped.class)
                    .hasMessageContaining("states 5 records")
                    .hasMessageContaining("only 2");
            assertThat(Validation.of(Stage.find(folder, "t").orElseThrow(), TODAY, Progress.NONE)
                            .finished())
                    .isFalse();
            assertThatThrownBy(() ->
                            pull(feed, new PullOptions(LocalDate.of(2024, 1, 1), null, false, false), Progress.NONE))
                    .hasMessageContaining("other dates");

            Stage stage = pull(feed, new PullOptions(null, null, false, true), Progress.NONE);
            assertThat(ids(stage)).containsExactly("a", "b");
            assertThat(Validation.of(stage, TODAY, Progress.NONE).checks().get(0))
                    .isEqualTo(new Validation.Check(
                            "count", Validation.Outcome.FAILED, "2 records arrived, and 5 were stated."));
        }
    }

    @Test
    void readsAWindowAgainWhenRowsShiftBetweenPages() throws IOException {
        try (var site = new LocalSite()) {
            var passes = new AtomicInteger();
            String url = serve(
                    site,
                    query -> query.contains("offset=0")
                            ? (passes.incrementAndGet() == 1 ? page(4, null, "a", "b") : page(4, null, "a", "c"))
                            : query.contains("offset=2") ? page(4, null, "b", "d") : page(4, null));
            assertThat(ids(pull(feed(yaml(url, "offset")), AS_DESCRIBED, Progress.NONE)))
                    .containsExactly("a", "b", "d", "c");
        }
    }

    @Test
    void startsAWindowAgainWhenItsCursorHasExpired() throws IOException {
        try (var site = new LocalSite()) {
            var token = new AtomicInteger(1);
            String url = serve(
                    site,
                    query -> !query.contains("cursor")
                            ? page(3, "t" + token.get(), "a", "b")
                            : query.endsWith("t" + token.get()) ? page(3, null, "c") : null);
            Feed feed = feed(yaml(url, "cursor"));
            assertThatThrownBy(() -> pull(feed, AS_DESCRIBED, stoppingAfter(1)))
                    .isInstanceOf(CancellationException.class);
            token.set(2);
            assertThat(ids(pull(feed, AS_DESCRIBED, Progress.NONE))).containsExactly("a", "b", "c");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            offset | {"data": [{"id": 1}, {"id": 2}]}                              | same records at every offset
            cursor | {"error": "quota"}                                            | no list of records
            cursor | <html>                                                        | not valid JSON
            cursor | {"data": [{"id": 1}], "next": "http://127.0.0.1:1/elsewhere"} | another site
            cursor | {"data": [{"id": 1}], "next": "same"}                         | gave before
            """)
    void saysWhyAnApiCannotBePulled(String style, String reply, String why) throws IOException {
        try (var site = new LocalSite()) {
            Feed feed = feed(yaml(serve(site, query -> reply), style));
            assertThatThrownBy(() -> pull(feed, AS_DESCRIBED, Progress.NONE))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(why);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {paging: {style: cursor}}                                           | url must be
            {url: "http://127.0.0.1/"}                                          | paging.style
            {url: "http://127.0.0.1/", paging: {style: cursor, size: 0}}        | at least 1
            {url: "http://127.0.0.1/", pageing: {}}                             | no setting “pageing”
            {url: "http://127.0.0.1/", paging: {style: offset}, fields: {a: b}} | no field “a”
            """)
    void refusesADescriptionThatCannotWork(String yaml, String why) {
        assertThatThrownBy(() -> feed(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }

    private Stage pull(Feed feed, PullOptions options, Progress progress) {
        return new Pull(feed, Map.of(), options, folder, TODAY).run(progress);
    }

    private Feed feed(String yaml) throws IOException {
        return Citations.feed(Files.writeString(folder.resolve("feed.yaml"), yaml));
    }

    private static String yaml(String url, String style) {
        return "name: t\nurl: " + url + "\npaging: {style: " + style
                + ", size: 2}\nfrom: 2025-01-01\nto: 2025-01-03\nlimits: {requests_per_minute: 600000, first_delay_ms: 1, attempts: 3}\n";
    }

    /** A null reply is a 400. */
    private static String serve(LocalSite site, UnaryOperator<String> replyToQuery) {
        return site.on("/c", exchange -> {
            String reply = replyToQuery.apply(exchange.getRequestURI().getQuery());
            LocalSite.answer(
                    exchange,
                    reply == null ? 400 : 200,
                    "application/json",
                    String.valueOf(reply).getBytes(StandardCharsets.UTF_8));
        });
    }

    private static String page(int total, String next, String... ids) {
        return Stream.of(ids)
                .map(id -> "{\"id\": \"" + id + "\", \"model\": \"m\"}")
                .collect(Collectors.joining(
                        ",",
                        "{\"total\": " + total + ", \"next_cursor\": " + (next == null ? null : '"' + next + '"')
                                + ", \"data\": [",
                        "]}"));
    }

    private static List<String> ids(Stage stage) {
        List<String> ids = new ArrayList<>();
        stage.forEachRecord(record -> ids.add(record.id()));
        return ids;
    }

    private static Progress stoppingAfter(int pages) {
        var begun = new AtomicInteger();
        return (done, total) -> {
            if (begun.incrementAndGet() > pages) {
                throw new CancellationException();
            }
        };
    }

    /** As a kill in the middle of a write would. */
    private void tearLastLine(Random random) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Path stage = files.filter(file -> file.toString().endsWith(".stage"))
                    .findFirst()
                    .orElseThrow();
            try (var channel = Files.newByteChannel(stage, StandardOpenOption.WRITE)) {
                channel.truncate(channel.size() - 1 - random.nextInt(200));
            }
        }
    }
}
