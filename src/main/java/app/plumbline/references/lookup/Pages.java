package app.plumbline.references.lookup;

import app.plumbline.references.Difference.Agreement;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Page ranges as numbers. */
final class Pages {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private Pages() {}

    /** The first page, and the last written out in full: "387-99" ends at 399. */
    private static List<Long> range(String pages) {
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

    /** After a misreading, the cited numbers may not be pages at all. */
    static Agreement comparePages(String cited, String registered, boolean misread) {
        List<Long> one = range(cited);
        List<Long> other = range(registered);
        if (one.isEmpty() || other.isEmpty() || (misread && !one.get(0).equals(other.get(0)))) {
            return Agreement.UNKNOWN;
        }
        // A single page may point to a place within the work.
        boolean within = one.size() == 1 && one.get(0) >= other.get(0) && one.get(0) <= other.get(other.size() - 1);
        boolean same = one.get(0).equals(other.get(0))
                && (other.size() == 1 || one.size() == 1 || one.get(1).equals(other.get(1)));
        return same || within
                ? Agreement.SAME
                : other.size() == 1 && one.size() > 1 && one.get(0) == 1 ? Agreement.UNKNOWN : Agreement.DIFFERENT;
    }

    static Agreement compareVolumes(String one, String other) {
        return range(one).isEmpty() || range(other).isEmpty()
                ? Agreement.UNKNOWN
                : range(one).get(0).equals(range(other).get(0)) ? Agreement.SAME : Agreement.DIFFERENT;
    }
}
