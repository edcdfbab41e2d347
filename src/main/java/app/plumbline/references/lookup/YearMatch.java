package app.plumbline.references.lookup;

import app.plumbline.references.Difference.Agreement;
import app.plumbline.references.Listing;
import app.plumbline.references.Work;
import java.util.stream.Stream;

/** Whether an entry's year fits a record, which may have one year in print and another online. */
final class YearMatch {

    private YearMatch() {}

    static Agreement of(Work cited, Listing listing, EntryWords entry) {
        Work registered = listing.work();
        Integer year = cited.year();
        if (year == null || listing.years().isEmpty()) {
            return Agreement.UNKNOWN;
        }
        int apart = listing.years().stream()
                .mapToInt(other -> Math.abs(other - year))
                .min()
                .orElseThrow();
        if (apart <= 1) {
            return apart == 0 ? Agreement.SAME : Agreement.CLOSE;
        }
        // A paper can appear some years after its preprint.
        boolean published = registered.type().equals(Work.PREPRINT)
                && !cited.type().equals(Work.PREPRINT)
                && cited.doi().isEmpty()
                && year > listing.years().get(0)
                && apart <= 3;
        // The parser may have taken a volume or a page for the year, as it does where there is none.
        boolean misplaced = Stream.of(
                                registered.volume(),
                                registered.issue(),
                                registered.pages(),
                                registered.title(),
                                registered.container())
                        .anyMatch(field -> field.contains(year.toString()))
                && listing.years().stream()
                        .anyMatch(other -> entry.text()
                                .replaceAll("\\S*10\\.\\d{4,5}/\\S*", "")
                                .contains(other.toString()));
        return published || misplaced ? Agreement.CLOSE : Agreement.DIFFERENT;
    }
}
