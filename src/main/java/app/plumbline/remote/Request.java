package app.plumbline.remote;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP request.
 *
 * @param body text to send as UTF-8; null for none
 * @param timeout for the whole exchange: every redirect and the last byte of the answer
 * @param mostBytes the largest answer accepted, after decompression
 */
public record Request(
        String method,
        URI uri,
        Map<String, String> headers,
        @Nullable String body,
        AddressRule rule,
        Duration timeout,
        int mostBytes) {
    private static final Duration TIMEOUT = Duration.ofSeconds(45);
    private static final int MOST_BYTES = 50 << 20;

    public Request {
        headers = Map.copyOf(headers);
    }

    public static Request get(URI uri, AddressRule rule) {
        return new Request("GET", uri, Map.of(), null, rule, TIMEOUT, MOST_BYTES);
    }

    public static Request postJson(URI uri, String json, AddressRule rule) {
        return new Request("POST", uri, Map.of("Content-Type", "application/json"), json, rule, TIMEOUT, MOST_BYTES);
    }

    public Request withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Request(method, uri, more, body, rule, timeout, mostBytes);
    }

    public Request within(Duration time) {
        return new Request(method, uri, headers, body, rule, time, mostBytes);
    }

    public Request upTo(int bytes) {
        return new Request(method, uri, headers, body, rule, timeout, bytes);
    }

    /** Leaves out the headers, which may hold a key. */
    @Override
    public String toString() {
        return method + " " + uri.getHost();
    }
}
