package app.plumbline.references.lookup;

import app.plumbline.model.BadInputException;
import app.plumbline.remote.ServicePolicy;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The services that know of publications, with the limits that they set for callers without a subscription. */
public enum Registry {
    CROSSREF("Crossref", "https://api.crossref.org", 5, 1),
    OPENALEX("OpenAlex", "https://api.openalex.org", 10, 1),
    SEMANTIC_SCHOLAR("Semantic Scholar", "https://api.semanticscholar.org/graph/v1", 1, 1),
    DATACITE("DataCite", "https://api.datacite.org", 500, 300),
    ARXIV("arXiv", "https://export.arxiv.org/api", 1, 3),
    DOI("doi.org", "https://doi.org", 5, 1);

    private final String title;
    private final String address;
    private final int requests;
    private final int seconds;

    Registry(String title, String address, int requests, int seconds) {
        this.title = title;
        this.address = address;
        this.requests = requests;
        this.seconds = seconds;
    }

    public static Registry named(String id) {
        return Arrays.stream(values())
                .filter(registry -> registry.id().equalsIgnoreCase(id.replaceAll("[-_ ]", "")))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no registry " + id + "; choose from "
                        + Arrays.stream(values()).map(Registry::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Its name in settings and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    public String title() {
        return title;
    }

    /** Its usual base URL. */
    public String address() {
        return address;
    }

    public boolean takesKey() {
        return this == CROSSREF || this == OPENALEX || this == SEMANTIC_SCHOLAR;
    }

    /** Crossref allows fewer searches than look-ups, and more of both to a caller who gives an e-mail address. */
    ServicePolicy policy(boolean search, boolean polite) {
        int allowed = this != CROSSREF ? requests : search ? (polite ? 3 : 1) : polite ? 10 : requests;
        return ServicePolicy.of(allowed, Duration.ofSeconds(seconds))
                .retrying(4, Duration.ofSeconds(1), Duration.ofSeconds(30));
    }
}
