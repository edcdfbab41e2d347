package app.plumbline.model;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a source came from, as far as is known. */
public record Provenance(
        String title,
        @Nullable String url,
        @Nullable String publisher,
        @Nullable String author,
        @Nullable LocalDate published,
        @Nullable Instant retrieved,
        Tier tier) {

    private static final Pattern HOST =
            Pattern.compile("(?:[a-z][a-z0-9+.-]*://)?(?:[^/?#@\\\\]*@)?(?:www\\.)?([^/?#:\\\\\\s]*[^/?#:\\\\\\s.])");

    public static Provenance titled(String title) {
        return new Provenance(title, null, null, null, null, null, Tier.SECONDARY);
    }

    /** The URL's host in lower case, without "www.". */
    public Optional<String> domain() {
        if (url == null) {
            return Optional.empty();
        }
        // Read by hand, since links in drafts often hold characters that URI refuses.
        Matcher host = HOST.matcher(url.strip().toLowerCase(Locale.ROOT));
        return host.lookingAt() ? Optional.of(host.group(1)) : Optional.empty();
    }

    /** Whether the host is one of these domains or lies under one. "gov" and ".gov" mean the same. */
    public boolean isUnder(Collection<String> domains) {
        return domain().filter(host -> domains.stream()
                        .map(domain -> domain.strip().toLowerCase(Locale.ROOT).replaceFirst("^(\\*?\\.|www\\.)", ""))
                        .anyMatch(domain -> host.equals(domain) || host.endsWith("." + domain)))
                .isPresent();
    }
}
