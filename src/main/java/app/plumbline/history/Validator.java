package app.plumbline.history;

import app.plumbline.history.Validation.Check;
import app.plumbline.history.Validation.Outcome;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Counts what a stage holds, and tests it. */
final class Validator {
    private static final int LONGEST_GAP_DAYS = 3;
    private static final int LEAST_URL_PERCENT = 80;

    private final Stage.Header header;
    private final Seen seen = new Seen();
    private final TreeSet<LocalDate> days = new TreeSet<>();
    private final Set<String> models = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Long> unknown = new TreeMap<>();
    private final List<Stage.Count> windows = new ArrayList<>();
    private boolean finished;
    private long records;
    private long repeated;
    private long outside;
    private long unreadable;
    private long undated;
    private long unnamed;
    private long withUrl;

    Validator(Stage.Header header) {
        this.header = header;
    }

    void take(Stage.Line line) {
        finished = line.next() == null;
        repeated += line.repeated();
        line.unknownFields().forEach((field, count) -> unknown.merge(field, count, Long::sum));
        Optional.ofNullable(line.closed()).ifPresent(windows::add);
        for (CitingAnswer record : line.records()) {
            if (!seen.add(header.name(), record)) {
                repeated++;
            } else if (record.saysNothing()) {
                unreadable++;
            } else if (!header.covers(record)) {
                outside++;
            } else {
                records++;
                record.day().ifPresentOrElse(days::add, () -> undated++);
                models.add(record.model());
                unnamed += record.model().isEmpty() ? 1 : 0;
                withUrl += record.links().isEmpty() ? 0 : 1;
            }
        }
    }

    Validation result(LocalDate today) {
        return new Validation(
                finished,
                records,
                repeated,
                finished ? List.of(count(), gaps(today), models(), urls(), readable()) : List.of(),
                unknown);
    }

    private Check count() {
        List<Stage.Count> told =
                windows.stream().filter(window -> window.stated() != null).toList();
        if (told.isEmpty()) {
            return new Check("count", Outcome.NOT_MADE, "No total was stated, so the count cannot be tested.");
        }
        long stated = told.stream()
                .mapToLong(window -> Objects.requireNonNull(window.stated()))
                .sum();
        // A pull counts each window's distinct records; a file's repeats are found only here.
        long received = told.stream().mapToLong(Stage.Count::received).sum() - (header.from() == null ? repeated : 0);
        boolean even = received == stated
                && (header.from() == null
                        || told.stream().allMatch(window -> Objects.equals(window.stated(), window.received())));
        return check(
                "count",
                even,
                words("%,d records arrived, and %,d were stated.", received, stated)
                        + (told.size() < windows.size()
                                ? words(
                                        " No total was stated for %,d of %,d windows.",
                                        windows.size() - told.size(), windows.size())
                                : ""));
    }

    private Check gaps(LocalDate today) {
        TreeSet<LocalDate> marks = new TreeSet<>(days);
        if (header.from() != null && header.to() != null) {
            marks.add(header.from().minusDays(1));
            marks.add(Collections.min(List.of(header.to(), today.plusDays(1))));
        }
        if (marks.isEmpty()) {
            return new Check("gaps", Outcome.NOT_MADE, "No record has a date, so gaps cannot be found.");
        }
        List<String> gaps = new ArrayList<>();
        for (LocalDate day : marks) {
            LocalDate next = marks.higher(day);
            long empty = next == null ? 0 : ChronoUnit.DAYS.between(day, next) - 1;
            if (empty > LONGEST_GAP_DAYS) {
                gaps.add(words("%s to %s (%,d days)", day.plusDays(1), day.plusDays(empty), empty));
            }
        }
        return check(
                "gaps",
                gaps.isEmpty(),
                gaps.isEmpty()
                        ? "No gap is longer than three days."
                        : "There are no records from " + String.join(", ", gaps) + ".");
    }

    private Check models() {
        List<String> missing = header.models().stream()
                .filter(model -> !models.contains(model))
                .toList();
        if (missing.isEmpty() && unnamed == 0) {
            return header.models().isEmpty()
                    ? new Check(
                            "models",
                            Outcome.NOT_MADE,
                            "Every record names its model; no list of expected models was given.")
                    : check("models", true, "Every expected model has records.");
        }
        return check(
                "models",
                false,
                ((missing.isEmpty() ? "" : "There are no records of " + String.join(", ", missing) + ". ")
                                + (unnamed == 0 ? "" : words("Records that name no model: %,d.", unnamed)))
                        .strip());
    }

    private Check urls() {
        return records == 0
                ? new Check("urls", Outcome.NOT_MADE, "There are no records to hold a URL.")
                : check(
                        "urls",
                        100 * withUrl >= LEAST_URL_PERCENT * records,
                        words(
                                "%d%% of records have a URL, and %d%% are expected.",
                                100 * withUrl / records, LEAST_URL_PERCENT));
    }

    private Check readable() {
        return check(
                "records",
                unreadable + undated == 0,
                (unreadable + undated == 0
                                ? "Every record could be read and has a date."
                                : words(
                                        "Unreadable, and left out: %,d. Without a date that can be read: %,d.",
                                        unreadable, undated))
                        + (outside == 0 ? "" : words(" Outside the dates asked for, and left out: %,d.", outside)));
    }

    private static Check check(String name, boolean passed, String detail) {
        return new Check(name, passed ? Outcome.PASSED : Outcome.FAILED, detail);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String words(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
