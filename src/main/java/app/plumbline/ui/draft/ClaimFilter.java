package app.plumbline.ui.draft;

import app.plumbline.model.Scrub;
import app.plumbline.review.ReviewQueue;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.state.ClaimRow;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Which rows the claims table shows. */
enum ClaimFilter {
    CLAIMS("All claims"),
    OPEN("Open, riskiest first"),
    CONTRADICTED(Look.CONTRADICTED.word()),
    MIXED(Look.MIXED.word()),
    NOT_FOUND(Look.NOT_FOUND.word()),
    UNCHECKED(Look.UNCHECKED.word()),
    DOUBTED("Supported, in doubt"),
    SUPPORTED(Look.SUPPORTED.word()),
    DECORATIVE("Citation adds nothing"),
    DECIDED("Decided"),
    SET_ASIDE(Look.SET_ASIDE.word());

    private final String label;

    ClaimFilter(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    List<ClaimRow> apply(List<ClaimRow> rows, String search) {
        Stream<ClaimRow> kept =
                rows.stream().filter(this::admits).filter(row -> search.isBlank() || Words.matches(row.text(), search));
        return (this == OPEN
                        ? kept.sorted(Comparator.comparing(
                                row -> Objects.requireNonNull(row.claim()), ReviewQueue.RISKIEST_FIRST))
                        : kept)
                .toList();
    }

    private boolean admits(ClaimRow row) {
        return switch (this) {
            case CLAIMS -> row.claim() != null;
            case OPEN -> row.open();
            case CONTRADICTED -> row.look() == Look.CONTRADICTED;
            case MIXED -> row.look() == Look.MIXED;
            case NOT_FOUND -> row.look() == Look.NOT_FOUND;
            case UNCHECKED -> row.look() == Look.UNCHECKED;
            case DOUBTED -> row.look() == Look.WEAK || row.look() == Look.INCONSISTENT;
            case SUPPORTED -> row.look() == Look.SUPPORTED || row.look() == Look.CITATION;
            case DECORATIVE ->
                row.result()
                        .filter(result -> result.citations().stream().anyMatch(Scrub::decorative))
                        .isPresent();
            case DECIDED -> row.decided();
            case SET_ASIDE -> row.look() == Look.SET_ASIDE;
        };
    }
}
