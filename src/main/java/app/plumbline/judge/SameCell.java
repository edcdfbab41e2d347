package app.plumbline.judge;

import app.plumbline.language.Cells;
import app.plumbline.language.Typography;
import app.plumbline.model.Claim;
import app.plumbline.model.Passage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A table's value that the evidence has in the same row and column, which needs no reading in any language. */
final class SameCell {
    private SameCell() {}

    static Optional<Passage> in(Claim claim, List<Passage> evidence) {
        String claimed = Typography.plain(claim.statement());
        return evidence.stream()
                .filter(passage -> Stream.ofNullable(passage.row())
                        .filter(Cells::hasLabel)
                        .flatMap(Cells::statements)
                        .anyMatch(stated -> claimed.equals(stated)
                                || passage.context()
                                        .lines()
                                        .anyMatch(title -> claimed.equals(Typography.plain(title) + ": " + stated))))
                .findFirst();
    }
}
