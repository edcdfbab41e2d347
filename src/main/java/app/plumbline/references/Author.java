package app.plumbline.references;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A person, or with no given name an organisation. Particles such as "van" belong to the family name. */
public record Author(String family, String given) {
    private static final Pattern GIVEN_FIRST = Pattern.compile("(.+?)(?: |(?<=\\.))((?:\\p{Ll}+ )*[^ .]{2,})");

    public static Author organisation(String name) {
        return new Author(name, "");
    }

    /** Reads "Ludwig van Beethoven" or "van Beethoven, Ludwig". */
    public static Author named(String name) {
        String plain =
                name.strip().replaceFirst(",? (?:Jr|Sr|II|III)\\b\\.?", "").replaceFirst(" \\d{4}$", "");
        int comma = plain.indexOf(',');
        if (comma > 0) {
            return new Author(
                    plain.substring(0, comma).strip(),
                    plain.substring(comma + 1).strip());
        }
        Matcher parts = GIVEN_FIRST.matcher(plain);
        return parts.matches() ? new Author(parts.group(2), parts.group(1).strip()) : organisation(plain);
    }

    /** "Family, Given". */
    public String inverted() {
        return given.isEmpty() ? family : family + ", " + given;
    }
}
