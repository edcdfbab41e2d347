package app.plumbline.references.lookup;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the registries are reached.
 *
 * @param addresses base URLs; a registry that has none is not asked
 * @param contact an e-mail address, for which Crossref and DataCite raise their limits; may be empty
 */
public record Access(Map<Registry, URI> addresses, Map<Registry, String> keys, String contact) {
    public Access {
        addresses = Map.copyOf(addresses);
        keys = Map.copyOf(keys);
    }

    /** The hosts that a look-up would reach. */
    public List<String> hosts() {
        return new TreeMap<>(addresses)
                .values().stream().map(URI::getHost).distinct().toList();
    }

    @Override
    public String toString() {
        return addresses.toString();
    }
}
