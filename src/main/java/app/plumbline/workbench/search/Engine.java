package app.plumbline.workbench.search;

import app.plumbline.model.BadInputException;
import app.plumbline.remote.ServicePolicy;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;

/** The search services that can be turned on. */
public enum Engine {
    WIKIPEDIA("Wikipedia", "https://en.wikipedia.org", 5),
    SEARXNG("SearXNG", "", 2),
    BRAVE("Brave Search", "https://api.search.brave.com", 1);

    private final String title;
    private final String usualAddress;
    private final int perSecond;

    Engine(String title, String usualAddress, int perSecond) {
        this.title = title;
        this.usualAddress = usualAddress;
        this.perSecond = perSecond;
    }

    static Engine named(String name) {
        return Arrays.stream(values())
                .filter(engine -> engine.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(name + " is not a search service: choose wikipedia, searxng or brave."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Empty for a service that has no public server of its own. */
    public String usualAddress() {
        return usualAddress;
    }

    ServicePolicy policy() {
        return ServicePolicy.of(perSecond, Duration.ofSeconds(1))
                .retrying(3, Duration.ofMillis(500), Duration.ofSeconds(30));
    }
}
