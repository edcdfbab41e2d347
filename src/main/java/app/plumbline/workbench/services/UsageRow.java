package app.plumbline.workbench.services;

import java.util.List;
import java.util.Locale;

/**
 * One service's month so far.
 *
 * @param cacheHits calls answered by a kept reply, or by an identical call in flight
 * @param unit what {@code spent}, {@code saved} and {@code cap} count; empty for a service that is not metered
 * @param cap zero for none
 */
public record UsageRow(
        String service,
        long calls,
        long cacheHits,
        long retries,
        long errors,
        long meanMillis,
        String unit,
        long spent,
        long saved,
        long cap) {
    public static final List<String> HEADINGS =
            List.of("Service", "Calls", "Cache hits", "Retries", "Errors", "Latency", "Spent", "Saved", "Cap");

    /** In the order of the headings. */
    public List<String> cells() {
        return List.of(
                service,
                figure(calls),
                figure(cacheHits),
                figure(retries),
                figure(errors),
                figure(meanMillis) + " ms",
                units(spent),
                units(saved),
                cap == 0 ? "none" : units(cap));
    }

    private String units(long amount) {
        return unit.isEmpty() ? "–" : figure(amount) + " " + unit;
    }

    static String figure(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
