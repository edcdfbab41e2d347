package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Words beside a noun or a figure that make it another one: "deputy", "his brother", "per kilogram". */
final class Qualifiers {
    private static final String STAND_IN =
            "deputy|vice|assistant|would-be|aspiring|prospective|fake|counterfeit|bogus|honorary|shadow|trainee|attempted|replica|mock|simulated";
    private static final String FOR_A_TIME = "former|ex|onetime|retired|future|incoming";
    private static final String RELATIVE =
            "(brother|sister|son|daughter|father|mother|wife|husband|partner|cousin|uncle|aunt|nephew|niece|friend|neighbou?r|rival|competitor|supplier|contractor|customer|client|parent|subsidiary|predecessor|successor|aide|deputy|assistant|driver|accountant|opponent|landlord|tenant|employer|colleague)s?";
    private static final String CHANGE =
            "moved|changed|postponed|rescheduled|switched|renamed|relocated|shifted|pushed|delayed|brought|transferred|upgraded|downgraded|migrated";
    private static final Pattern RATE = Pattern.compile(
            "(?:(?!in |for |of |half |within |over )\\w+ ){0,2}?((?:per|/) ?(?!cent|the|our|your)\\w+|an? (?:year|month|week|day|hour|night|head|share)(?! (?:earlier|later|ago|before|after))|each(?= [.,]|$)|apiece)\\b.*");

    private static final Pattern EVERY = Pattern.compile(
            "(?i)((?:\\d[\\d,.]*|once|twice|times)(?: \\w+)?) (?:per|an?|each|every) (second|minute|hour|day|night|week|month|quarter|year)\\b");

    private static final Pattern GAIN_OR_LOSS = Pattern.compile(
            ".*\\b(la(?:id|ys?|ying) off|cuts?|cutting|shed|sheds|fired?|dismissed|sacked|hired?|hires|hiring|recruited|add(?:ed|s|ing)?|gained|lost|loses|closed|sold)(?: another| a further)?");

    private Qualifiers() {}

    /** "Is the chief executive", where the source has the former one, or the deputy. */
    static Optional<Finding> otherHolder(Clipping clipping) {
        Sentence source = clipping.source();
        List<Word> nouns = clipping.claim().keyWords().stream()
                .filter(word -> !word.equals(clipping.clause().verb()))
                .toList();
        return clipping.wherever(nouns, (own, place) -> {
            int at = place.index() - (source.has(place.index() - 1, "-") ? 2 : 1);
            boolean isSaidOfSubject = clipping.clause().complement().contains(own)
                    && clipping.clause().predicate().get(0).is("is|are|remains|serves|works");
            if (!source.has(at, STAND_IN + "|" + FOR_A_TIME + "|acting|interim")
                    || clipping.keeps(source.words().get(at).lower())) {
                return Optional.empty();
            }
            Word cue = source.words().get(at);
            // A name says who is meant, whatever their title is now.
            if (!cue.is(STAND_IN)
                    && !isSaidOfSubject
                    && (own.kind() == Word.Kind.NAME
                            || !clipping.clause().subject().contains(own)
                            || Subjects.isNamed(clipping.clause().subject()))) {
                return Optional.empty();
            }
            return clipping.found(
                    Fault.OTHER_SUBJECT,
                    cue.is(STAND_IN) || (cue.is(FOR_A_TIME) && isSaidOfSubject),
                    own.text(),
                    cue.text(),
                    "The source says “" + cue.text() + " " + place.text() + "”.");
        });
    }

    /** "Lind was convicted", where it was Lind's brother. */
    static Optional<Finding> relative(Clipping clipping) {
        Sentence source = clipping.source();
        List<Word> subject = clipping.subject();
        if (subject.isEmpty() || clipping.claim().has(RELATIVE) || source.has("he|she|they|him|it")) {
            return Optional.empty();
        }
        Word head = subject.get(subject.size() - 1);
        return clipping.wherever(List.of(head), (own, place) -> {
            int at = place.index();
            int before = WordOrder.governor(source, place);
            return IntStream.of(at + 2, at + 3, before - 1)
                    .filter(other -> source.has(other, RELATIVE)
                            && (other > at ? source.has(at + 1, "'s?") : source.has(before, "of|to")))
                    .filter(other -> other > at || clipping.shared().stream().noneMatch(word -> word.index() < other))
                    .mapToObj(other -> source.words().get(other).text())
                    .findFirst()
                    .flatMap(who -> clipping.found(
                            Fault.OTHER_SUBJECT,
                            true,
                            own.text(),
                            who,
                            "The source says this of the " + who + " of “" + place.text() + "”."));
        });
    }

    /** "Is on Tuesday", where it was moved from Tuesday to Thursday. */
    static Optional<Finding> replaced(Clipping clipping) {
        if (!clipping.isStanding() || clipping.claim().has("from|" + CHANGE) || clipping.isDenial()) {
            return Optional.empty();
        }
        int size = clipping.source().words().size();
        return clipping.wherever(
                clipping.clause().complement(),
                (own, place) -> clipping.between(0, place.index())
                                        .matches(".*\\b(" + CHANGE + ")\\b[^,;.]* from(?: (?!to)[^ ,;.]+){0,3}")
                                && clipping.between(place.index() + 1, size).matches("(?:[^ ,;.]+ ){0,3}to .*")
                        ? clipping.found(
                                Fault.OUTDATED,
                                true,
                                own.text(),
                                place.text(),
                                "The source says that it changed from “" + place.text() + "”.")
                        : Optional.empty());
    }

    /** "5 mg", where the source has "5 mg per kilogram". */
    static Optional<Finding> rate(Clipping clipping) {
        Sentence claim = clipping.claim();
        Optional<Finding> other = otherRate(clipping);
        if (other.isPresent()) {
            return other;
        }
        if (claim.has(
                        "per|/|each|every|apiece|annual(ly)?|daily|weekly|monthly|yearly|hourly|nightly|year|month|week|day|hour|night|rate|salary|earns?|rent|speed|average")
                || clipping.line().passage().row() != null) {
            return Optional.empty();
        }
        for (Quantity own : claim.quantities()) {
            List<Matcher> after = clipping.source().quantities().stream()
                    .filter(stated -> !own.unit().equals(Units.PERCENT) && Amounts.agree(own, stated))
                    .map(stated -> (int) clipping.source().words().stream()
                            .filter(word -> word.span().start() < stated.span().end())
                            .count())
                    .map(next -> RATE.matcher(clipping.between(next, next + 5)))
                    .toList();
            if (!after.isEmpty()
                    && after.stream().allMatch(Matcher::matches)
                    && !clipping.keeps(after.get(0).group(1))) {
                String rate = after.get(0).group(1);
                return clipping.found(
                        Fault.FIGURE_ELSEWHERE, false, own.text(), rate, "The source's figure is “" + rate + "”.");
            }
        }
        return Optional.empty();
    }

    /** "$90 per year" or "twice a day", where the same words go on with another unit. */
    private static Optional<Finding> otherRate(Clipping clipping) {
        Matcher own = EVERY.matcher(clipping.claim().text());
        while (own.find()) {
            List<MatchResult> stated = EVERY.matcher(clipping.source().text())
                    .results()
                    .filter(other -> other.group(1).equalsIgnoreCase(own.group(1)))
                    .toList();
            if (!stated.isEmpty()
                    && stated.stream().noneMatch(other -> other.group(2).equalsIgnoreCase(own.group(2)))) {
                String words = stated.get(0).group();
                return clipping.found(
                        Fault.FIGURE_ELSEWHERE,
                        true,
                        own.group(),
                        words,
                        "The source says “" + words + "”, not “" + own.group() + "”.");
            }
        }
        return Optional.empty();
    }

    /** "Has 300 staff", where the source has "laid off 300 staff". */
    static Optional<Finding> changedBy(Clipping clipping) {
        Word verb = clipping.clause().verb();
        if (verb == null
                || !verb.is("has|have|had|employs?|employed")
                || clipping.claim().quantities().size() != 1) {
            return Optional.empty();
        }
        Quantity own = clipping.claim().quantities().get(0);
        List<Matcher> before = clipping.source().quantities().stream()
                .filter(stated -> Amounts.agree(own, stated))
                .map(stated -> clipping.source().indexBefore(stated.span()) + 1)
                .map(at -> GAIN_OR_LOSS.matcher(clipping.between(at - 3, at)))
                .toList();
        return !before.isEmpty()
                        && before.stream().allMatch(Matcher::matches)
                        && !clipping.keeps(before.get(0).group(1))
                ? clipping.found(
                        Fault.FIGURE_ELSEWHERE,
                        true,
                        own.text(),
                        own.text(),
                        "The source says “" + before.get(0).group(1) + " " + own.text()
                                + "”, which is a change and not the whole.")
                : Optional.empty();
    }

    /** "Sales doubled", where "online sales" did and the sentence goes on to other sales. */
    static Optional<Finding> onePart(Clipping clipping) {
        List<Word> subject = clipping.clause().subject();
        Word verb = clipping.clause().verb();
        if (subject.isEmpty() || verb == null) {
            return Optional.empty();
        }
        Word head = subject.get(subject.size() - 1);
        List<Word> places = clipping.placesOf(head);
        if (head.kind() != Word.Kind.CONTENT
                || places.size() != 2
                || places.get(0).index() == 0) {
            return Optional.empty();
        }
        Word kind = clipping.source().words().get(places.get(0).index() - 1);
        return kind.kind() == Word.Kind.CONTENT
                        && !kind.is("total|overall|group|global|.*ed")
                        && !clipping.keeps(kind.lower())
                        && clipping.between(places.get(0).index(), places.get(1).index())
                                .matches(".*\\b(but|while|whereas|though|although)\\b.*")
                        && clipping.placesOf(verb).stream()
                                .allMatch(place -> place.index() < places.get(1).index())
                ? clipping.found(
                        Fault.OTHER_SUBJECT,
                        false,
                        head.text(),
                        kind.text(),
                        "The source says this of “" + kind.text() + " " + head.lower() + "” only.")
                : Optional.empty();
    }
}
