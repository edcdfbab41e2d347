package app.plumbline.references.lookup;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Page ranges as numbers. */
final class Pages {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private Pages() {}

    /** The first page, and the last written out in full: "387-99" ends at 399. */
    static List<Long> range(String pages) {
        List<String> ends = NUMBER.matcher(pages)
                .results()
                .map(MatchResult::group)
                .filter(number -> number.length() < 12)
                .limit(2)
                .toList();
        if (ends.size() < 2) {
            return ends.stream().map(Long::valueOf).toList();
        }
        String first = ends.get(0);
        return List.of(
                Long.valueOf(first),
                Long.valueOf(first.substring(
                                0, Math.max(0, first.length() - ends.get(1).length()))
                        + ends.get(1)));
    }
}
