package app.plumbline.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the tables in a column of lines by how their cells line up. */
final class PdfTables {
    /** A table over the lines from {@code from} up to {@code to}. */
    record Found(int from, int to, Grid grid) {}

    /** The stretch of the page that one column's cells cover. */
    record Band(float left, float right) {
        float overlap(TextLine cell) {
            return Math.min(right, cell.right()) - Math.max(left, cell.left());
        }
    }

    private static final Pattern ITEM =
            Pattern.compile("[^\\p{L}\\d]|\\[\\w{1,4}]|\\(?(?:\\d{1,3}|[a-z]|[ivx]{1,4})[.)]|(?i:table|figure) \\S+");
    private static final Pattern QUALIFIERS = Pattern.compile("(?i)^(?:up to|about|over|under|at least) |\\.$");
    private static final int MOST_LABEL_LINES = 4;

    private final List<TextLine> lines;
    private final List<List<TextLine>> cells;
    private final Function<List<TextLine>, Inline> joiner;

    private PdfTables(List<TextLine> lines, Function<List<TextLine>, Inline> joiner) {
        this.lines = lines;
        this.cells = lines.stream().map(PdfTables::cells).toList();
        this.joiner = joiner;
    }

    static List<Found> in(List<TextLine> lines, Function<List<TextLine>, Inline> joiner) {
        PdfTables tables = new PdfTables(lines, joiner);
        List<Found> found = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Found table = tables.isRow(at)
                    ? tables.startingAt(
                            at,
                            found.isEmpty() ? 0 : found.get(found.size() - 1).to())
                    : null;
            if (table != null) {
                found.add(table);
            }
            at = table == null ? at + 1 : table.to();
        }
        return found;
    }

    /** Figures in a crowded table stand no further apart than words do. */
    private static List<TextLine> cells(TextLine line) {
        List<Word> words = line.words().stream()
                .filter(word -> !word.text().matches(line.words().size() < 4 ? "\\.{2,}" : "\\.+"))
                .toList();
        if (words.isEmpty()) {
            return List.of(line);
        }
        long values = words.stream().filter(word -> isValue(word.text())).count();
        boolean crowded = values >= 3 && 2 * values > words.size();
        return new TextLine(words, line.y(), line.size()).split((before, after) -> {
            float gap = (after.left() - before.right()) / line.size();
            if (Figures.isCurrency(before.text())
                    || before.text().matches("[×x+]")
                    || after.text().matches("[×+=]")
                    || (line.isRaised(after) && gap < 0.6f)
                    || (Figures.isCloser(after.text()) && gap < 1)) {
                return false;
            }
            boolean thousands = gap < 0.35f
                    && after.text().matches("\\d{3}(?:,\\d{1,2})?")
                    && before.text().matches("\\d{1,3}");
            return gap > 1.05f
                    || (crowded
                            && !thousands
                            && gap > 0.15f
                            && isValue(after.text())
                            && (isValue(before.text()) || gap > 0.45f));
        });
    }

    private static boolean isValue(String text) {
        return Figures.isNumeric(text) || Figures.isNil(text) || Figures.isPeriod(text);
    }

    private boolean isRow(int at) {
        List<TextLine> row = cells.get(at);
        return row.size() > 2
                || (row.size() == 2 && !ITEM.matcher(row.get(0).text()).matches());
    }

    private boolean hasFigure(int at) {
        return isRow(at)
                && cells.get(at).stream()
                        .skip(1)
                        .anyMatch(cell ->
                                Figures.isFigure(QUALIFIERS.matcher(cell.text()).replaceAll("")));
    }

    private @Nullable Found startingAt(int start, int earliest) {
        int end = end(start);
        List<Integer> rows =
                IntStream.range(start, end).filter(this::isRow).boxed().toList();
        List<Integer> figured = rows.stream().filter(this::hasFigure).toList();
        boolean numeric = figured.size() >= 2 || (figured.size() == 1 && rows.size() == 2 && figured.get(0) > start);
        if (!numeric && rows.size() < 3) {
            return null;
        }
        List<Band> bands = bands(numeric ? figured : rows);
        // Loosely justified prose has wide gaps too, but they do not line up.
        if (bands.size() < 2
                || (numeric ? figured : rows)
                                        .stream()
                                                .filter(at -> cells.get(at).size() > bands.size())
                                                .count()
                                * 3
                        > rows.size()) {
            return null;
        }
        int body = numeric ? bodyStart(start, figured.get(0), bands) : wordyBodyStart(start, end, bands);
        int top = start;
        while (top > earliest && (numeric || body > start) && isSpanner(top - 1, bands)) {
            top--;
        }
        while (end < lines.size() && isClose(end, 1.4f) && continuesCell(end, bands)) {
            end++;
        }
        Grid grid = new Grid();
        PdfHeaders.write(cells.subList(top, body), bands, grid, joiner);
        writeBody(body, end, bands, grid);
        return new Found(top, end, grid);
    }

    private int end(int start) {
        float right = lines.get(start).right();
        int end = start + 1;
        for (int at = end; at < lines.size() && at - end <= MOST_LABEL_LINES && isClose(at, 3.6f); at++) {
            TextLine line = lines.get(at);
            if (isRow(at)) {
                end = at + 1;
                right = Math.max(right, line.right());
            } else if (Captions.isNumbered(line.text())
                    || (line.right() - line.left()
                                    > 0.75f * (right - lines.get(start).left())
                            && line.words().size() > 7)
                    || (Texts.endsSentence(line.text())
                            && line.left() < lines.get(start).left() + 3 * line.size()
                            && Character.isUpperCase(line.text().charAt(0)))) {
                break;
            }
        }
        return end;
    }

    private boolean isClose(int at, float sizes) {
        return lines.get(at).y() - lines.get(at - 1).y() < sizes * lines.get(at).size();
    }

    /** Headers end at the first figure, or at a label that stands alone once every column has been named. */
    private int bodyStart(int start, int firstFigure, List<Band> bands) {
        int body = start;
        for (int at = start; at < firstFigure; at++) {
            boolean labelOnly =
                    lines.get(at).right() < bands.get(1).left() && cells.get(at).size() == 1;
            if (cells.get(at).stream().skip(1).anyMatch(cell -> Figures.isNil(cell.text()))) {
                break;
            }
            body = labelOnly ? body : at + 1;
        }
        return body;
    }

    /** Without figures to go by, a first row is a header if it is in bold above plain rows, or names its columns briefly. */
    private int wordyBodyStart(int start, int end, List<Band> bands) {
        boolean brief = cells.get(start).stream()
                .allMatch(cell -> cell.words().size() <= 4 && !cell.text().endsWith("."));
        if (!brief && !(lines.get(start).bold() && !lines.get(end - 1).bold())) {
            return start;
        }
        int body = start + 1;
        while (body < end && isClose(body, 1.4f) && continuesCell(body, bands)) {
            body++;
        }
        return body;
    }

    /** Whether a line goes on from a "Table 3" line above it. */
    private boolean continuesTitle(int at) {
        for (int line = at;
                line > 0
                        && at - line < 3
                        && isClose(line, 1.35f)
                        && cells.get(line).size() == 1;
                line--) {
            if (Captions.isNumbered(lines.get(line - 1).text())) {
                return lines.get(line - 1).bold() == lines.get(at).bold();
            }
        }
        return false;
    }

    private boolean isSpanner(int at, List<Band> bands) {
        TextLine line = lines.get(at);
        return isClose(at + 1, 2.4f)
                && line.left() > bands.get(0).right()
                && line.size() < 1.15f * lines.get(at + 1).size()
                && !(Texts.endsSentence(line.text()) && line.words().size() > 4)
                && !continuesTitle(at)
                && !Captions.isNumbered(line.text())
                && !(cells.get(at).size() == 1 && Figures.hasUnitNote(line.text()));
    }

    private List<Band> bands(List<Integer> rows) {
        List<Band> bands = new ArrayList<>();
        // Labels are left out, since a long one may reach under the first figures of other rows.
        float margin = (float) rows.stream()
                .mapToDouble(at -> cells.get(at).get(0).left())
                .min()
                .orElse(0);
        float firstValue = (float) rows.stream()
                .mapToDouble(at -> cells.get(at).get(1).left())
                .min()
                .orElse(0);
        List<TextLine> all = rows.stream()
                .flatMap(at -> cells.get(at).stream())
                .sorted(Comparator.comparingDouble(TextLine::left))
                .toList();
        float labels = margin;
        for (TextLine cell : all) {
            Band last = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            if (cell.left() < firstValue - cell.size() && !(isValue(cell.text()) && cell.right() > firstValue)) {
                labels = Math.max(labels, Math.min(cell.right(), firstValue - 1));
            } else if (last != null && cell.left() < last.right()) {
                bands.set(bands.size() - 1, new Band(last.left(), Math.max(last.right(), cell.right())));
            } else {
                bands.add(new Band(cell.left(), cell.right()));
            }
        }
        bands.add(0, new Band(margin, labels));
        return bands;
    }

    static int column(TextLine cell, List<Band> bands) {
        return IntStream.range(0, bands.size())
                .boxed()
                .max(Comparator.comparingDouble(at -> bands.get(at).overlap(cell)))
                .orElse(0);
    }

    /** Whether a line is only the wrapped ends of the cells above it. */
    private boolean continuesCell(int at, List<Band> bands) {
        return cells.get(at).stream().allMatch(cell -> {
            int column = column(cell, bands);
            boolean fits = column + 1 == bands.size()
                    || cell.right() < bands.get(column + 1).left();
            boolean awaited = cells.get(at).size() == 1
                    && cells.get(at - 1).stream()
                            .anyMatch(above -> column(above, bands) == column
                                    && above.text().matches(".*[=+×–-]"));
            return fits
                    && (awaited || !isValue(cell.text()))
                    && !cell.text().isEmpty()
                    && (column > 0 || Character.isLowerCase(cell.text().charAt(0)));
        });
    }

    /** A label that fills its column leaves too small a gap to be told from the next cell, but for the line-up. */
    private static List<TextLine> cutAtColumns(List<TextLine> row, List<Band> bands) {
        return row.stream()
                .flatMap(cell -> cell
                        .split((before, after) -> after.left() - before.right() > 0.45f * cell.size()
                                && bands.stream().skip(1).anyMatch(band -> Math.abs(band.left() - after.left()) < 1))
                        .stream())
                .toList();
    }

    private void writeBody(int from, int to, List<Band> bands, Grid grid) {
        List<Map<Integer, List<TextLine>>> rows = new ArrayList<>();
        for (int at = from; at < to; at++) {
            String label = cells.get(at).get(0).text();
            boolean afterLabel =
                    !rows.isEmpty() && rows.get(rows.size() - 1).keySet().equals(Set.of(0));
            boolean wraps = afterLabel
                    && !label.isEmpty()
                    && (Character.isLowerCase(label.charAt(0))
                            || Paragraphs.runsOn(lines.get(at - 1).text(), label));
            if (rows.isEmpty() || !(wraps || (isClose(at, 1.4f) && continuesCell(at, bands)))) {
                rows.add(new TreeMap<>());
            }
            for (TextLine cell : cutAtColumns(cells.get(at), bands)) {
                int column = cell.left() <= bands.get(0).right() && !isValue(cell.text()) ? 0 : column(cell, bands);
                rows.get(rows.size() - 1)
                        .computeIfAbsent(column, key -> new ArrayList<>())
                        .add(cell);
            }
        }
        for (Map<Integer, List<TextLine>> row : rows) {
            grid.row(null);
            row.forEach((column, pieces) -> grid.cellAt(column, joiner.apply(pieces), 1, 1));
        }
    }
}
