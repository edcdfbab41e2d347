package app.plumbline.review;

import app.plumbline.model.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two people's edits of one text, put together.
 *
 * @param clashes how many stretches both changed. Each has both wordings, one after the other, so neither is lost.
 */
public record TextMerge(String text, int clashes) {
    private record Change(Span span, String words, boolean mine) {}

    public static TextMerge of(String base, String theirs, String mine) {
        if (theirs.equals(base) || theirs.equals(mine) || mine.equals(base)) {
            return new TextMerge(mine.equals(base) ? theirs : mine, 0);
        }
        List<Change> changes = Stream.concat(changes(base, theirs, false), changes(base, mine, true))
                .sorted(Comparator.comparingInt(change -> change.span().start()))
                .toList();
        var text = new StringBuilder();
        int clashes = 0;
        int at = 0;
        for (int first = 0; first < changes.size(); ) {
            Span stretch = changes.get(first).span();
            int end = first + 1;
            while (end < changes.size() && changes.get(end).span().start() <= stretch.end()) {
                stretch = stretch.joined(changes.get(end++).span());
            }
            String before = stretch.of(base);
            String their = applied(base, stretch, changes.subList(first, end), false);
            String my = applied(base, stretch, changes.subList(first, end), true);
            text.append(base, at, stretch.start());
            // Typing that was saved, though its sender never heard so, comes again with more after it.
            boolean typedOn = before.isEmpty() && my.startsWith(their);
            if (their.equals(before) || their.equals(my) || typedOn) {
                text.append(my);
            } else if (my.equals(before)) {
                text.append(their);
            } else {
                clashes++;
                text.append("[[").append(their).append(" || ").append(my).append("]]");
            }
            at = stretch.end();
            first = end;
        }
        return new TextMerge(text.append(base, at, base.length()).toString(), clashes);
    }

    private static Stream<Change> changes(String base, String edited, boolean mine) {
        return TextDiff.of(base, edited).hunks().stream()
                .map(hunk -> new Change(hunk.removed(), hunk.added().of(edited), mine));
    }

    private static String applied(String base, Span stretch, List<Change> changes, boolean mine) {
        var words = new StringBuilder();
        int at = stretch.start();
        for (Change change : changes) {
            if (change.mine() == mine) {
                words.append(base, at, change.span().start()).append(change.words());
                at = change.span().end();
            }
        }
        return words.append(base, at, stretch.end()).toString();
    }
}
