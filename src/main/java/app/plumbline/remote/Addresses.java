package app.plumbline.remote;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns addresses as people and servers write them into ones that can be requested. */
public final class Addresses {
    private static final Pattern PARTS = Pattern.compile(
            "(?i)(https?)://(?:[^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^/?#:\\\\\\s]+)(:\\d{1,5})?([/?][^#]*)?(?:#.*)?");
    private static final Pattern UNSAFE = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/?&=~.!$'()*+,;:@-]");

    private Addresses() {}

    /** Drops the fragment and any user name and password, and escapes what must be escaped. */
    public static URI parse(String address) throws RemoteException {
        Matcher parts = PARTS.matcher(address.strip());
        if (parts.matches()) {
            try {
                URI uri = new URI(parts.group(1).toLowerCase(Locale.ROOT) + "://"
                        + IDN.toASCII(parts.group(2)).toLowerCase(Locale.ROOT)
                        + Objects.requireNonNullElse(parts.group(3), "")
                        + escape(Objects.requireNonNullElse(parts.group(4), "/")));
                if (uri.getHost() != null && uri.getPort() <= 0xFFFF) {
                    return uri;
                }
            } catch (URISyntaxException | IllegalArgumentException e) {
                throw invalid(address);
            }
        }
        throw invalid(address);
    }

    /** Where a redirect from {@code base} leads. */
    static URI resolve(URI base, String location) throws RemoteException {
        String target = location.strip();
        if (target.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            return parse(target);
        }
        try {
            String relative = escape(target.replaceFirst("#.*", ""));
            return parse(
                    target.startsWith("//")
                            ? base.getScheme() + ":" + target
                            : base.resolve(relative.startsWith("?") ? base.getRawPath() + relative : relative)
                                    .toString());
        } catch (IllegalArgumentException e) {
            throw invalid(location);
        }
    }

    private static String escape(String path) {
        return UNSAFE.matcher(path)
                .replaceAll(unsafe -> HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(unsafe.group().getBytes(StandardCharsets.UTF_8)));
    }

    private static RemoteException invalid(String address) {
        return new RemoteException(
                RemoteException.Kind.INVALID,
                "",
                address + " is not a web address; only http and https addresses are fetched.");
    }
}
