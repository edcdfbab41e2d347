package app.plumbline.review;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How a decision meets those that other reviewers have made. None ever replaces another's. */
public final class Rulings {
    private Rulings() {}

    /**
     * A claim's marks once this decision is entered. One that agrees with the others' is noted; one that does not
     * stands beside them, and the claim is open until someone resolves it.
     *
     * @param own whether an earlier decision is this reviewer's to change
     */
    public static Marks entering(Ruling mine, ReviewedClaim claim, Predicate<Ruling> own) {
        List<Ruling> others = Stream.concat(claim.ruling().stream(), claim.dispute().stream())
                .filter(own.negate())
                .toList();
        Marks marks = claim.marks();
        if (others.isEmpty()) {
            return marks.withRuling(mine);
        }
        if (others.stream().anyMatch(other -> other.verdict() != mine.verdict())) {
            return marks.withDispute(
                    Stream.concat(others.stream(), Stream.of(mine)).toList());
        }
        Ruling first = others.get(0);
        String words = "Agrees with " + first.reviewer() + (mine.reason().isEmpty() ? "." : ": " + mine.reason());
        Marks agreed = marks.withRuling(first.standsFor(claim.claim(), claim.result()) ? first : mine);
        return marks.notes().stream()
                        .anyMatch(note ->
                                note.text().equals(words) && note.reviewer().equals(mine.reviewer()))
                ? agreed
                : agreed.withNote(new Note(words, null, mine.reviewer(), mine.at()));
    }
}
