package app.plumbline.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out a small table. */
final class Columns {
    private Columns() {}

    static String of(List<String> headings, List<List<String>> rows) {
        List<List<String>> all =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        String format = IntStream.range(0, headings.size())
                .mapToObj(column -> "%-"
                        + all.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(1) + "s")
                .collect(Collectors.joining("  "));
        return all.stream()
                .map(row -> String.format(format, row.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
