package app.plumbline.workbench.api;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A token bucket for each key's name, which holds a minute's requests. */
final class RateLimits {
    private static final double MINUTE = TimeUnit.MINUTES.toNanos(1);

    private record Bucket(double tokens, long at) {}

    private final Map<String, Bucket> buckets = new HashMap<>();
    private final LongSupplier nanos;

    RateLimits(LongSupplier nanos) {
        this.nanos = nanos;
    }

    synchronized void spend(String name, int perMinute) {
        long now = nanos.getAsLong();
        Bucket last = buckets.getOrDefault(name, new Bucket(perMinute, now));
        double tokens = Math.min(perMinute, last.tokens() + (now - last.at()) / MINUTE * perMinute);
        if (tokens < 1) {
            throw new Refusal(
                    Refusal.Kind.RATE_LIMITED,
                    "The key " + name + " may make " + perMinute + " requests a minute.",
                    (long) Math.ceil((1 - tokens) * 60 / perMinute));
        }
        buckets.put(name, new Bucket(tokens - 1, now));
    }
}
