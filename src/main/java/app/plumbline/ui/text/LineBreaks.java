package app.plumbline.ui.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between a text with any line breaks and the text area's copy, where each is a single line feed. */
final class LineBreaks {
    private final String original;
    private final String shown;
    /** Where each two-character break begins, in the original and in the copy. */
    private final int[] pairs;

    private final int[] shownPairs;

    LineBreaks(String original) {
        this.original = original;
        this.shown = shown(original);
        this.pairs = IntStream.iterate(original.indexOf("\r\n"), at -> at >= 0, at -> original.indexOf("\r\n", at + 2))
                .toArray();
        this.shownPairs =
                IntStream.range(0, pairs.length).map(i -> pairs[i] - i).toArray();
    }

    static String shown(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    String original() {
        return original;
    }

    String shown() {
        return shown;
    }

    int toShown(int offset) {
        return Math.min(offset - countBelow(pairs, offset), shown.length());
    }

    int toOriginal(int offset) {
        return offset + countBelow(shownPairs, offset);
    }

    /** The text after a change to the copy. New breaks follow the text's habit, and old ones stay as they are. */
    LineBreaks edited(int start, int end, String inserted) {
        String added = pairs.length > 0 ? inserted.replace("\n", "\r\n") : inserted;
        String head = original.substring(0, toOriginal(start));
        String rest = added + original.substring(toOriginal(end));
        // A lone carriage return must not pair up with a line feed that the edit brings next to it.
        return new LineBreaks(head + (head.endsWith("\r") && rest.startsWith("\n") ? "\n" : "") + rest);
    }

    private static int countBelow(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
