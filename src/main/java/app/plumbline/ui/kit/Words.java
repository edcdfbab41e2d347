package app.plumbline.ui.kit;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers, names and times as the window words them. */
public final class Words {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Words() {}

    /** Such as "1 claim" or "3 claims". */
    public static String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String number(long number) {
        return String.format(Locale.ENGLISH, "%,d", number);
    }

    public static String percent(double share) {
        return Math.round(share * 100) + "%";
    }

    public static String score(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** HUMAN_REVIEW becomes "Human review". */
    public static String of(Enum<?> value) {
        String name = value.name().replace('_', ' ');
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** With a capital first letter. */
    public static String sentence(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String time(Instant instant) {
        return TIME.format(instant.atZone(ZoneId.systemDefault()));
    }

    public static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** The parts that are not empty, with dots between them. */
    public static String dotted(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** What a user typed into an optional field. */
    public static @Nullable String orNull(String typed) {
        return typed.isBlank() ? null : typed.strip();
    }

    /** Whether every word of a search occurs in a text, in any case. */
    public static boolean matches(String text, String search) {
        String folded = text.toLowerCase(Locale.ROOT);
        return SPACE.splitAsStream(search.toLowerCase(Locale.ROOT)).allMatch(folded::contains);
    }
}
