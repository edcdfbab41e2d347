package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Sentence;
import app.plumbline.language.Times;
import app.plumbline.language.Units;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The word before a date or a time of day: "before 1931" is not "in 1931", nor "until 6 pm" "from 6 pm". */
final class Timing {
    private enum Side {
        BEFORE("before|prior to|ahead of|earlier than"),
        UNTIL("until|till|through|up to"),
        AT("in|on|at|during"),
        SINCE("since|from|starting|beginning|effective"),
        AFTER("after|following|later than");

        private final Pattern words;

        Side(String words) {
            this.words = Pattern.compile(".*\\b(" + words + ")(?: the)?");
        }

        /** What starts on a day holds from it, and what ends on a day holds until it. */
        boolean excludes(Side other) {
            return this != other
                    && switch (this) {
                        case BEFORE -> other != UNTIL;
                        case AFTER -> other != SINCE;
                        case UNTIL -> other == SINCE || other == AFTER;
                        case SINCE -> other == UNTIL || other == BEFORE;
                        case AT -> other == BEFORE || other == AFTER;
                    };
        }
    }

    private record Moment(Side side, String words) {}

    private Timing() {}

    static Optional<Finding> otherSide(Clipping clipping) {
        Sentence claim = clipping.claim();
        Sentence source = clipping.source();
        // "Not until May" is "from May", and "closed before six" is "open after six".
        if (claim.has("not|n't|no|never") || source.has("not|n't|no|never|cannot")) {
            return Optional.empty();
        }
        Stream<Optional<Finding>> dates = claim.periods().stream()
                .map(own -> compared(
                        clipping,
                        own.span(),
                        source.periods().stream()
                                .filter(other -> Times.sameExtent(own, other) && own.day() == other.day())
                                .map(Period::span)));
        Stream<Optional<Finding>> times = claim.quantities().stream()
                .filter(own -> own.unit().equals(Units.CLOCK))
                .map(own -> compared(
                        clipping,
                        own.span(),
                        source.quantities().stream()
                                .filter(other -> Amounts.agree(own, other))
                                .map(Quantity::span)));
        return Stream.concat(dates, times).flatMap(Optional::stream).findFirst();
    }

    private static Optional<Finding> compared(Clipping clipping, Span own, Stream<Span> same) {
        List<Optional<Moment>> stated =
                same.map(span -> moment(clipping.source(), span)).toList();
        return moment(clipping.claim(), own)
                .filter(claimed -> !stated.isEmpty()
                        && stated.stream()
                                .allMatch(other -> other.filter(
                                                one -> claimed.side().excludes(one.side()))
                                        .isPresent()))
                .flatMap(claimed -> {
                    String words = stated.get(0).orElseThrow().words();
                    return clipping.found(
                            Fault.DATE_MISSING,
                            true,
                            claimed.words(),
                            words,
                            "The source says “" + words + "”, not “" + claimed.words() + "”.");
                });
    }

    private static Optional<Moment> moment(Sentence sentence, Span when) {
        String before = sentence.text()
                .substring(Math.max(0, when.start() - 24), when.start())
                .strip()
                .toLowerCase(Locale.ROOT);
        return before.endsWith("on or before") || before.endsWith("on or after")
                ? Optional.empty()
                : Stream.of(Side.values())
                        .flatMap(side -> Stream.of(side.words.matcher(before))
                                .filter(Matcher::matches)
                                .map(words -> new Moment(side, words.group(1) + " " + when.of(sentence.text()))))
                        .findFirst();
    }

    /** "Resigned after the audit", where the source has "before the audit". */
    static Optional<Finding> otherOrder(Clipping clipping) {
        Sentence claim = clipping.claim();
        Sentence source = clipping.source();
        if (claim.has("not|n't|no|never") || source.has("not|n't|no|never")) {
            return Optional.empty();
        }
        return clipping.wherever(claim.keyWords(), (own, place) -> {
            int mine = WordOrder.governor(claim, own);
            int theirs = WordOrder.governor(source, place);
            boolean opposed = (claim.has(mine, "before") && source.has(theirs, "after"))
                    || (claim.has(mine, "after") && source.has(theirs, "before"));
            String words = clipping.between(theirs, place.index() + 1);
            return opposed
                    ? clipping.found(
                            Fault.SUBSTITUTED,
                            true,
                            claim.words().get(mine).text(),
                            words,
                            "The source says “" + words + "”.")
                    : Optional.empty();
        });
    }
}
