package app.plumbline.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether something holds in the code. The reason says what the code does, so it serves a negated claim as well. */
record Answer(Truth truth, String reason, List<Place> places) {
    enum Truth {
        TRUE,
        FALSE,
        UNKNOWN
    }

    static Answer yes(String reason, Place... places) {
        return of(Truth.TRUE, reason, places);
    }

    static Answer no(String reason, Place... places) {
        return of(Truth.FALSE, reason, places);
    }

    static Answer unknown(String reason, Place... places) {
        return of(Truth.UNKNOWN, reason, places);
    }

    private static Answer of(Truth truth, String reason, Place... places) {
        return new Answer(truth, reason + (places.length == 0 ? "." : " (" + places[0] + ")."), List.of(places));
    }

    Answer negated() {
        return truth == Truth.UNKNOWN
                ? this
                : new Answer(truth == Truth.TRUE ? Truth.FALSE : Truth.TRUE, reason, places);
    }

    Answer doubted(String why) {
        return new Answer(Truth.UNKNOWN, reason + " " + why, places);
    }

    /** The first that is true, or else the first that is unknown. Empty if all are false. */
    static Optional<Answer> best(List<Answer> answers) {
        return Stream.of(Truth.TRUE, Truth.UNKNOWN)
                .flatMap(truth -> answers.stream().filter(answer -> answer.truth == truth))
                .findFirst();
    }

    static Answer joined(Truth truth, List<Answer> answers) {
        return new Answer(
                truth,
                answers.stream().map(Answer::reason).distinct().collect(Collectors.joining(" ")),
                answers.stream()
                        .flatMap(answer -> answer.places.stream())
                        .distinct()
                        .toList());
    }
}
