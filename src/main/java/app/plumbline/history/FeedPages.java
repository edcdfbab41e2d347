package app.plumbline.history;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.remote.AddressRule;
import app.plumbline.remote.Addresses;
import app.plumbline.remote.Call;
import app.plumbline.remote.RemoteException;
import app.plumbline.remote.Request;
import app.plumbline.remote.Response;
import app.plumbline.remote.Service;
import app.plumbline.remote.ServicePolicy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a feed for one page at a time. */
final class FeedPages {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Feed feed;
    private final Map<String, String> environment;
    private final Service service;

    /** What came back. */
    sealed interface Reply {}

    /** A page that could be read, which need not make it true. */
    record Rows(
            List<JsonNode> rows,
            @Nullable Long total,
            @Nullable String next) implements Reply {}

    /** A success that holds no list of records: cut short, or an error in disguise. */
    record Garbled(String cause) implements Reply {}

    record Refused(int status) implements Reply {}

    FeedPages(Feed feed, Map<String, String> environment) {
        this.feed = feed;
        this.environment = environment;
        for (String variable : feed.variables()) {
            if (environment.getOrDefault(variable, "").isBlank()) {
                throw new BadInputException(
                        feed.title() + " needs the environment variable " + variable + ", which is not set.");
            }
        }
        service = new Service(
                feed.title(),
                ServicePolicy.of(feed.requestsPerMinute(), Duration.ofMinutes(1))
                        .retrying(feed.attempts(), Duration.ofMillis(feed.firstDelayMs()), LONGEST_WAIT));
    }

    Reply get(Checkpoint at, LocalDate end, Progress progress) throws RemoteException {
        Response response = service.call(call(at, end), progress);
        if (!response.succeeded()) {
            return new Refused(response.status());
        }
        try {
            JsonNode reply = JSON.readTree(response.body());
            String next = feed.pages().next();
            String cursor = (next != null
                            ? Stream.of(next)
                            : Stream.of("next_cursor", "meta.next_cursor", "pagination.next_cursor", "next"))
                    .map(path -> RecordFields.at(reply, path))
                    .filter(value -> value.isTextual() || value.isNumber())
                    .map(JsonNode::asText)
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse(null);
            return RecordFields.listIn(reply, feed.records())
                    .<Reply>map(list -> new Rows(
                            list.valueStream().toList(),
                            RecordFields.totalIn(reply, feed.total()).orElse(null),
                            cursor))
                    .orElse(new Garbled("has no list of records"
                            + (feed.records() == null
                                    ? "; name its place under “records”"
                                    : " at “" + feed.records() + "”")));
        } catch (IOException e) {
            return new Garbled("is not valid JSON");
        }
    }

    private Call call(Checkpoint at, LocalDate end) throws RemoteException {
        Map<String, String> query = new LinkedHashMap<>(Feed.orEmpty(feed.query()));
        query.values().removeIf(FeedPages::isSecret);
        query.put(Objects.requireNonNullElse(feed.windows().from(), "from"), moment(at.window(), false));
        query.put(
                Objects.requireNonNullElse(feed.windows().to(), "to"),
                moment(end, feed.windows().inclusive()));
        query.put(Objects.requireNonNullElse(feed.pages().sizeParameter(), "limit"), String.valueOf(feed.pageSize()));
        String cursor = at.cursor();
        if (feed.style() == Feed.Style.OFFSET || cursor != null) {
            query.put(feed.pageParameter(), cursor == null ? String.valueOf(at.offset()) : cursor);
        }
        URI base = feed.address();
        URI uri = cursor != null && cursor.matches("(?i)https?://.*")
                ? sameSite(Addresses.parse(cursor))
                : URI.create(query.entrySet().stream()
                        .map(pair -> encoded(pair.getKey()) + "=" + encoded(pair.getValue()))
                        .collect(Collectors.joining("&", base + (base.getRawQuery() == null ? "?" : "&"), "")));
        return signed(Request.get(uri, AddressRule.publicAnd(List.of()).allowing(base))
                .withHeader("Accept", "application/json"));
    }

    /** Values from the environment go as keys, which keeps them out of every message. */
    private Call signed(Request plain) {
        Request request = plain;
        Map<String, String> headers = Feed.orEmpty(feed.headers());
        for (var header : headers.entrySet()) {
            request = isSecret(header.getValue()) ? request : request.withHeader(header.getKey(), header.getValue());
        }
        Call call = Call.of(request);
        for (var header : headers.entrySet()) {
            call = isSecret(header.getValue())
                    ? call.withKeyHeader(header.getKey(), expanded(header.getValue()))
                    : call;
        }
        for (var parameter : Feed.orEmpty(feed.query()).entrySet()) {
            call = isSecret(parameter.getValue())
                    ? call.withKeyParameter(encoded(parameter.getKey()), expanded(parameter.getValue()))
                    : call;
        }
        return call;
    }

    /** Some APIs give the next page's whole address. The key must not follow it elsewhere. */
    private URI sameSite(URI next) {
        if (!next.getScheme().equals(feed.address().getScheme())
                || !next.getAuthority().equals(feed.address().getAuthority())) {
            throw new BadInputException(feed.title() + " puts its next page on another site, " + next.getScheme()
                    + "://" + next.getAuthority() + ", which is not followed.");
        }
        return next;
    }

    private String moment(LocalDate day, boolean justBefore) {
        Instant start = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        // A second that two windows share loses nothing, whereas a gap would lose its fractions.
        return switch (Objects.requireNonNullElse(feed.windows().format(), Feed.DateStyle.DATE)) {
            case DATE -> (justBefore ? day.minusDays(1) : day).toString();
            case INSTANT -> start.toString();
            case EPOCH -> String.valueOf(start.getEpochSecond());
        };
    }

    private static boolean isSecret(String value) {
        return Feed.VARIABLE.matcher(value).find();
    }

    private String expanded(String value) {
        return Feed.VARIABLE
                .matcher(value)
                .replaceAll(found -> Matcher.quoteReplacement(environment.getOrDefault(found.group(1), "")));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
