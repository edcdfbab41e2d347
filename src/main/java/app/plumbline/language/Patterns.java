package app.plumbline.language;

import java.util.Collection;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Helpers for building and applying the parsers' regular expressions. */
final class Patterns {
    /** Not followed by a letter of an alphabet. */
    static final String WORD_END = "(?![\\p{L}&&[^\\p{IsHan}]])";

    private Patterns() {}

    /** Longest first, so that "metres" is not read as "m". */
    static String anyOf(Collection<String> words) {
        return words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** A match that starts exactly at the offset. */
    static @Nullable Matcher at(Pattern pattern, String text, int offset) {
        Matcher matcher = pattern.matcher(text).region(offset, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? matcher : null;
    }

    /** A match of a pattern that ends in "$", ending exactly at the offset. */
    static @Nullable Matcher before(Pattern pattern, String text, int offset) {
        Matcher matcher =
                pattern.matcher(text).region(Math.max(0, offset - 28), offset).useTransparentBounds(true);
        return matcher.find() ? matcher : null;
    }
}
