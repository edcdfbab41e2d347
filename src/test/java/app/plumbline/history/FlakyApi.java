package app.plumbline.history;

import app.plumbline.remote.LocalSite;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A paged API on this computer that throttles, fails, drops connections, cuts replies short, sends false empty pages
 * and repeats rows. Its records are spread evenly over its days, and their field names drift.
 */
public final class FlakyApi implements AutoCloseable {
    public static final LocalDate START = LocalDate.of(2025, 1, 1);
    private static final List<String> MODELS = List.of("aster", "birch", "cedar");
    private static final List<String> DOMAINS =
            List.of("ours.example", "rival.example", "wiki.example", "news.example", "blog.example");

    /** The ways in which a reply goes wrong. */
    public enum Fault {
        THROTTLE,
        FAIL,
        DROP,
        CUT,
        EMPTY,
        EMPTY_WITH_NO_TOTAL,
        OVERLAP
    }

    public final Map<Fault, Integer> faults = new ConcurrentHashMap<>();
    public final AtomicLong rowsSent = new AtomicLong();
    public volatile double faultRate;
    public volatile String retryAfter = "0";
    public volatile Runnable beforeReply = () -> {};

    private final LocalSite site = new LocalSite();
    private final Random random = new Random(6);
    private final int records;
    private final int days;
    private int faultsInARow;
    private int faultsSoFar;

    public FlakyApi(int records, int days, double faultRate) {
        this.records = records;
        this.days = days;
        this.faultRate = faultRate;
        site.on("/citations", this::reply);
    }

    public String yaml(String style, int pageSize, int windowDays) {
        return """
                name: tracker
                url: %s
                total: meta.total
                paging: {style: %s, size: %d}
                window: {from: since, to: until, days: %d}
                limits: {requests_per_minute: 600000, first_delay_ms: 1}
                models: [aster, birch, cedar]
                from: %s
                to: %s
                """.formatted(site.url("/citations"), style, pageSize, windowDays, START, START.plusDays(days));
    }

    private synchronized void reply(HttpExchange exchange) throws IOException {
        beforeReply.run();
        Map<String, String> query = Stream.of(
                        exchange.getRequestURI().getQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        int first = firstOn(query.get("since"));
        int end = firstOn(query.get("until"));
        int from = query.containsKey("cursor")
                ? Integer.parseInt(query.get("cursor"))
                : first + Integer.parseInt(query.getOrDefault("offset", "0"));
        int to = Math.min(end, from + Integer.parseInt(query.get("limit")));
        Fault fault = faultsInARow < 2 && random.nextDouble() < faultRate
                ? Fault.values()[faultsSoFar++ % Fault.values().length]
                : null;
        faultsInARow = fault == null ? 0 : faultsInARow + 1;
        if (fault != null) {
            faults.merge(fault, 1, Integer::sum);
        }
        if (fault == Fault.THROTTLE || fault == Fault.FAIL) {
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            LocalSite.answer(exchange, fault == Fault.FAIL ? 503 : 429, "text/plain", new byte[0]);
            return;
        }
        boolean empty = fault == Fault.EMPTY || fault == Fault.EMPTY_WITH_NO_TOTAL;
        int start =
                empty ? to : fault == Fault.OVERLAP && !query.containsKey("offset") ? Math.max(first, from - 3) : from;
        byte[] body = IntStream.range(start, to)
                .mapToObj(this::row)
                .collect(Collectors.joining(
                        ",",
                        "{\"data\":[",
                        "],\"meta\":{\"total\":" + (fault == Fault.EMPTY_WITH_NO_TOTAL ? 0 : end - first)
                                + "},\"next_cursor\":" + (empty || to >= end ? null : "\"" + to + "\"") + "}"))
                .getBytes(StandardCharsets.UTF_8);
        if (fault == Fault.DROP) {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body, 0, body.length / 2);
            throw new IOException("The server closes the connection on this");
        }
        rowsSent.addAndGet(fault == null ? Math.max(0, to - start) : 0);
        LocalSite.answer(
                exchange, 200, "application/json", fault == Fault.CUT ? Arrays.copyOf(body, body.length / 2) : body);
    }

    private int firstOn(String day) {
        return (int) Math.min(
                records, (ChronoUnit.DAYS.between(START, LocalDate.parse(day)) * records + days - 1) / days);
    }

    private String row(int number) {
        Instant time = START.atStartOfDay(ZoneOffset.UTC).toInstant().plusSeconds(86_400L * days * number / records);
        Random own = new Random(number * 0x9E3779B97F4A7C15L);
        int prompt = own.nextInt(Math.max(10, records / 20));
        int model = own.nextDouble() < 0.5 * number / records ? 0 : own.nextInt(MODELS.size());
        String url = "\"https://" + DOMAINS.get(prompt % 3 == 0 ? 1 + own.nextInt(4) : own.nextInt(5)) + "/page/"
                + number + "\"";
        return number % 2 == 0
                ? "{\"id\":\"r" + number + "\",\"timestamp\":\"" + time + "\",\"model\":\"" + MODELS.get(model)
                        + "\",\"prompt\":\"Which ferry serves route " + prompt + "?\",\"cited_url\":" + url + "}"
                : "{\"record_id\":\"r" + number + "\",\"created_at\":" + time.getEpochSecond() + ",\"ai_engine\":\""
                        + MODELS.get(model) + "\",\"query\":\"Which ferry serves route " + prompt
                        + "?\",\"citation\":{\"url\":" + url + ",\"rank\":1}}";
    }

    @Override
    public void close() {
        site.close();
    }
}
