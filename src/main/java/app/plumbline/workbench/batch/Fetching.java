package app.plumbline.workbench.batch;

import java.util.List;

/**
 * Whether to fetch the links that documents cite. Asking for it is the user's consent.
 *
 * @param archived whether to ask the archive for a copy of each dead link
 * @param allowedHosts private hosts that links may reach, besides those in the user's settings
 * @param engines the services to search for unsettled claims, each as "name" or "name=address"
 */
public record Fetching(boolean citedLinks, boolean archived, List<String> allowedHosts, List<String> engines) {
    public Fetching(boolean citedLinks, boolean archived, List<String> allowedHosts) {
        this(citedLinks, archived, allowedHosts, List.of());
    }

    public Fetching {
        allowedHosts = List.copyOf(allowedHosts);
        engines = List.copyOf(engines);
    }
}
