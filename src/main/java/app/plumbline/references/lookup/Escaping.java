package app.plumbline.references.lookup;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Makes titles and DOIs safe to put in a registry's address. */
final class Escaping {
    private static final int LONGEST_QUERY = 400;

    private Escaping() {}

    /** Words alone, since commas, colons and bars have meanings in the registries' queries. */
    static String query(String text) {
        String words = text.replaceAll("(?<=\\p{Ll})- (?!and |or |to )(?=\\p{Ll})", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}'’]+", " ")
                .strip();
        return words.length() <= LONGEST_QUERY
                ? words
                : words.substring(0, LONGEST_QUERY).replaceFirst(" [^ ]*$", "");
    }

    /** Slashes stay, except around a segment of dots, which a server would take for a step up the path. */
    static String inPath(String doi) {
        return doi.matches(".*(?:^|/)\\.{0,2}(?:/.*|$)")
                ? encoded(doi)
                : encoded(doi).replace("%2F", "/");
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
