package app.plumbline.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line that an offset is on, without counting from the top for every claim. */
final class LineNumbers {
    private final int[] ends;

    LineNumbers(String text) {
        ends = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '\n')
                .toArray();
    }

    /** From 1. */
    int of(int offset) {
        int found = Arrays.binarySearch(ends, offset);
        return found >= 0 ? found + 1 : -found;
    }
}
