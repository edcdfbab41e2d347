package app.plumbline.history;

import app.plumbline.model.Progress;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What looking over a stage found.
 *
 * @param finished false for a pull that has more to fetch, which is then not yet looked over
 * @param records the distinct records within the dates asked for
 * @param repeated how many arrived more than once, and are kept once
 * @param unknownFields in how many records each stood
 */
public record Validation(
        boolean finished, long records, long repeated, List<Check> checks, Map<String, Long> unknownFields) {
    /**
     * One test, and its result as a sentence.
     *
     * @param name "count", "gaps", "models", "urls" or "records"
     */
    public record Check(String name, Outcome outcome, String detail) {}

    /** A test is not made where there is nothing to test against. */
    public enum Outcome {
        PASSED,
        FAILED,
        NOT_MADE
    }

    public Validation {
        checks = List.copyOf(checks);
        unknownFields = Collections.unmodifiableMap(new TreeMap<>(unknownFields));
    }

    public static Validation of(Stage stage, LocalDate today, Progress progress) {
        var validator = new Validator(stage.header());
        stage.replay(line -> {
            progress.stopIfCancelled();
            validator.take(line);
        });
        return validator.result(today);
    }

    public boolean passed() {
        return finished && checks.stream().noneMatch(check -> check.outcome() == Outcome.FAILED);
    }

    /** Empty if every field was known. */
    public Optional<String> describeUnknownFields() {
        return unknownFields.isEmpty()
                ? Optional.empty()
                : Optional.of(unknownFields.entrySet().stream()
                        .map(field -> String.format(Locale.ROOT, "%s (%,d)", field.getKey(), field.getValue()))
                        .collect(Collectors.joining(", ", "Unknown fields, which are not kept: ", ".")));
    }
}
