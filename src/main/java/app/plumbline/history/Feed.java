package app.plumbline.history;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.remote.Addresses;
import app.plumbline.remote.RemoteException;
import java.net.URI;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A paged JSON API, as its YAML file describes it. A setting that is left out is null, and has a default below. */
public record Feed(
        @Nullable String name,
        @Nullable String url,
        @Nullable Map<String, String> headers,
        @Nullable Map<String, String> query,
        @Nullable String records,
        @Nullable String total,
        @Nullable Paging paging,
        @Nullable Window window,
        @Nullable Limits limits,
        @Nullable Map<String, String> fields,
        List<String> models,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

    /** How the next page is asked for. */
    public enum Style {
        CURSOR,
        OFFSET
    }

    /** How a window's ends are written. */
    public enum DateStyle {
        DATE,
        INSTANT,
        EPOCH
    }

    /**
     * How pages are asked for.
     *
     * @param next where a reply holds the next cursor
     */
    public record Paging(
            @Nullable Style style,
            @Nullable String parameter,
            @Nullable String next,
            @Nullable Integer size,
            @Nullable String sizeParameter) {}

    /**
     * How a stretch of days is asked for.
     *
     * @param inclusive whether the API counts the end as part of the window
     */
    public record Window(
            @Nullable String from,
            @Nullable String to,
            @Nullable Integer days,
            @Nullable DateStyle format,
            boolean inclusive) {}

    /** How hard the API may be pressed. */
    public record Limits(
            @Nullable Integer requestsPerMinute,
            @Nullable Integer attempts,
            @Nullable Integer firstDelayMs) {}

    public Feed {
        models = List.copyOf(models);
    }

    /** Refuses a description that cannot work, in a sentence that begins with {@code what}. */
    public Feed checked(String what) {
        FeedCheck.check(this, what);
        return this;
    }

    public String title() {
        return name == null || name.isBlank() ? address().getHost() : name.strip();
    }

    public URI address() {
        try {
            return Addresses.parse(Objects.requireNonNull(url));
        } catch (RemoteException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The environment variables whose values are sent to the API. */
    public List<String> variables() {
        return Stream.concat(orEmpty(headers).values().stream(), orEmpty(query).values().stream())
                .flatMap(value -> VARIABLE.matcher(value).results())
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /** Changes with whatever would make an earlier checkpoint or its records mean something else. */
    String identity() {
        return Digest.ofParts(Arrays.asList(
                url,
                new TreeMap<>(orEmpty(query)),
                records,
                total,
                style(),
                pageParameter(),
                window,
                new TreeMap<>(orEmpty(fields))));
    }

    Paging pages() {
        return Objects.requireNonNull(paging);
    }

    Style style() {
        return Objects.requireNonNull(pages().style());
    }

    String pageParameter() {
        return Objects.requireNonNullElse(pages().parameter(), style().name().toLowerCase(Locale.ROOT));
    }

    int pageSize() {
        return Objects.requireNonNullElse(pages().size(), 500);
    }

    Window windows() {
        return Objects.requireNonNullElse(window, new Window(null, null, null, null, false));
    }

    int days() {
        return Objects.requireNonNullElse(windows().days(), 7);
    }

    int requestsPerMinute() {
        return limit(Limits::requestsPerMinute, 300);
    }

    int attempts() {
        return limit(Limits::attempts, 8);
    }

    int firstDelayMs() {
        return limit(Limits::firstDelayMs, 500);
    }

    static Map<String, String> orEmpty(@Nullable Map<String, String> map) {
        return map == null ? Map.of() : map;
    }

    private int limit(Function<Limits, @Nullable Integer> setting, int usual) {
        return limits == null ? usual : Objects.requireNonNullElse(setting.apply(limits), usual);
    }
}
