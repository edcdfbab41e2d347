package app.plumbline.workbench.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** How one judge did on one file. */
record FileScore(Path file, List<ScoredRow> rows, List<Problem> problems) {
    /** Another system's balanced accuracy on the rows that it scored, and this judge's on the same rows. */
    record Peer(String name, int rows, double accuracy, double ours) {}

    List<ScoredRow> labelled() {
        return rows.stream().filter(scored -> !scored.row().isCase()).toList();
    }

    List<ScoredRow> cases() {
        return rows.stream().filter(scored -> scored.row().isCase()).toList();
    }

    long cases(Predicate<ScoredRow> counted) {
        return cases().stream().filter(counted).count();
    }

    List<ScoredRow> wrong() {
        return rows.stream().filter(scored -> !scored.right()).toList();
    }

    long withoutClaims() {
        return rows.stream().filter(scored -> scored.claims().isEmpty()).count();
    }

    double value(Measure measure) {
        return measure.of(labelled());
    }

    List<Peer> peers() {
        return labelled().stream()
                .flatMap(scored -> scored.row().peers().keySet().stream())
                .distinct()
                .sorted()
                .map(this::peer)
                .toList();
    }

    private Peer peer(String name) {
        List<ScoredRow> covered = labelled().stream()
                .filter(scored -> scored.row().peers().containsKey(name))
                .toList();
        return new Peer(
                name,
                covered.size(),
                Measure.balanced(covered, scored -> scored.row().peers().getOrDefault(name, 0.0) > 0.5),
                Measure.BALANCED_ACCURACY.of(covered));
    }
}
