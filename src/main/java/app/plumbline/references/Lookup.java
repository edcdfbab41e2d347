package app.plumbline.references;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the registries say of one entry.
 *
 * @param match the record that the entry was compared with, or that is offered in its place
 * @param similarity of the two titles, from 0 to 1; null if either is missing
 * @param interrupted whether a registry could not be asked, so that asking again may tell more
 */
public record Lookup(
        Status status,
        String explanation,
        @Nullable Listing match,
        @Nullable Double similarity,
        List<Difference> fields,
        boolean interrupted) {
    public static final Lookup NOT_ASKED = of(Status.NOT_CHECKED, "It has not been looked up.");

    public Lookup {
        fields = List.copyOf(fields);
    }

    public static Lookup of(Status status, String explanation) {
        return new Lookup(status, explanation, null, null, List.of(), false);
    }

    public Optional<Confidence> confidence() {
        return Optional.ofNullable(similarity).map(Confidence::of);
    }

    /** The record, where it is beyond fair doubt that of the work which the entry means. */
    public Optional<Listing> identified() {
        boolean doubtful = status == Status.TITLE_MISMATCH
                || (similarity != null && status != Status.OK && !Confidence.GOOD.reachedBy(similarity))
                || fields.stream()
                        .anyMatch(field -> field.field() == Difference.Field.AUTHORS
                                && field.agreement() == Difference.Agreement.DIFFERENT);
        return doubtful ? Optional.empty() : Optional.ofNullable(match);
    }

    public Optional<Difference> pageMismatch() {
        return identified()
                .flatMap(found -> fields.stream()
                        .filter(field -> field.field() == Difference.Field.PAGES
                                && field.agreement() == Difference.Agreement.DIFFERENT)
                        .findFirst());
    }

    /** Those of a record that is plainly another work's are left out. */
    public List<Notice> notices() {
        return match == null || status == Status.TITLE_MISMATCH ? List.of() : match.notices();
    }
}
