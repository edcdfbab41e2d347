package app.plumbline.claims;

import app.plumbline.language.Cells;
import app.plumbline.model.Block;
import app.plumbline.model.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tables with the same rows and columns, one for each person or place. Only its title tells a row from its twins. */
final class RepeatedTables {
    private static final int LONGEST_TITLE = 40;

    private final Map<List<String>, Set<String>> titles = new HashMap<>();

    RepeatedTables(List<Block> blocks) {
        blocks.forEach(block -> shape(block)
                .ifPresent(shape ->
                        titles.computeIfAbsent(shape, unused -> new HashSet<>()).add(title(block))));
    }

    /** Empty unless the same row stands under another title too. */
    Optional<String> titleFor(Block block) {
        return shape(block)
                .filter(shape -> titles.getOrDefault(shape, Set.of()).size() > 1)
                .map(unused -> title(block))
                .filter(title -> !title.isBlank());
    }

    private static Optional<List<String>> shape(Block block) {
        return Optional.ofNullable(block.row())
                .filter(row -> block.kind() == Block.Kind.TABLE_ROW && Cells.hasLabel(row))
                .map(row -> Stream.concat(
                                Stream.of(row.cells().get(0).text()),
                                row.cells().stream().map(Row.Cell::header))
                        .toList());
    }

    private static String title(Block block) {
        Row row = block.row();
        if (row != null && !row.caption().isBlank() && row.caption().length() <= LONGEST_TITLE) {
            return row.caption().strip();
        }
        List<String> headings = block.location().headings();
        return headings.isEmpty() ? "" : headings.get(headings.size() - 1);
    }
}
