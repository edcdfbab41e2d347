package app.plumbline.judge;

import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Exceptions and conditions that the source makes, and the claim does not. */
final class Exceptions {
    private static final Pattern EXCEPTING = Pattern.compile(
            ".*\\b(except(?: for)?|excluded :|exclusions :|excepting|excluding|barring|other than|apart from|aside from|exception of|save for|instead of|rather than"
                    + "|but not|, not|(?:all|every(?:one|thing| \\w+)?|any(?:one|thing| \\w+)?) but)(?: (?!but|and the|which|who|is|are|was|were|has|have)[^ ,;:.()]+){0,5}");
    private static final Pattern EXCEPTION =
            Pattern.compile("(?:, )?(except|apart from|other than|with the exception|save for|bar) .*");
    private static final Pattern CONDITION = Pattern.compile(
            "(?<!even |as |see |asked |know )\\b(only (?:if|when|after|with|where|for|to|on|in|during|while|once)|if|unless|provided that|provided (?:you|they|it|the)|as long as|so long as|subject to|on condition|conditional on|contingent on|for (?:the|your) first (?:\\w+ )?(?:day|week|month|year)s?|in part)\\b");

    private static final Pattern DENYING = Pattern.compile(
            ".*(?:^| )(never|not(?! only| just| least)|n't|out of(?= ?$))(?: (?!(?:but|and|or|because|since|as|so|when|after|before|while|that|which|who|why|how|if|to|from|than|despite)\\b)[^ ,;:.()]+){0,7}");

    private Exceptions() {}

    /** "Open on Mondays", where the source is "open daily except Mondays". */
    static Optional<Finding> excepted(Clipping clipping) {
        Optional<Finding> free = freeOf(clipping);
        if (free.isPresent()) {
            return free;
        }
        if (clipping.isDenial() || clipping.claim().has("except.*|exclud.*|exempt.*|apart|instead|rather|but|other")) {
            return Optional.empty();
        }
        List<Word> words = clipping.claim().words().stream()
                .filter(word -> word.matters() || word.kind() == Word.Kind.DATE)
                .toList();
        return clipping.wherever(words, (own, place) -> {
                    Matcher cue = EXCEPTING.matcher(clipping.between(place.index() - 9, place.index()));
                    return cue.matches()
                            ? clipping.found(
                                    Fault.EXCEPTED,
                                    true,
                                    own.text(),
                                    place.text(),
                                    "The source leaves “" + place.text() + "” out: it says “"
                                            + cue.group(1).replace(", ", "") + "”.")
                            : Optional.empty();
                })
                .or(() -> partial(clipping));
    }

    /** Whether a word of the claim is what the source excepts, which turns the source's other words round. */
    static boolean turnsRound(Comparison.Pair pair) {
        return pair.source().words().stream()
                .dropWhile(word -> !word.is("except|excepting"))
                .limit(4)
                .anyMatch(word -> word.kind() != Word.Kind.FUNCTION
                        && word.kind() != Word.Kind.MARK
                        && pair.claim().roots().contains(word.root()));
    }

    /** "The tests passed", where the source goes on "except for two". */
    private static Optional<Finding> partial(Clipping clipping) {
        List<Word> subject = clipping.clause().subject();
        boolean all = clipping.claim().has("all|every|each|always|any|everyone|everything|daily");
        boolean plural = !subject.isEmpty()
                && subject.get(subject.size() - 1).is(".*[^s]s")
                && clipping.clause().complement().stream().noneMatch(Word::matters);
        if (!all && !plural) {
            return Optional.empty();
        }
        int last = clipping.last();
        return IntStream.rangeClosed(clipping.first(), last + 4)
                .mapToObj(at -> EXCEPTION.matcher(clipping.between(at, at + 6)))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(cue -> clipping.found(
                        Fault.EXCEPTED,
                        true,
                        "",
                        cue.group(1),
                        "The source makes an exception: it says “" + cue.group(1) + "”."));
    }

    /** "Shipping is free", where the source goes on "if you are a member" or "on orders over $50". */
    static Optional<Finding> conditional(Clipping clipping) {
        Sentence claim = clipping.claim();
        if (!clipping.isStanding()
                || clipping.isDenial()
                || claim.has(
                        "if|unless|when|provided|subject|only|may|might|could|some|sometimes|certain|eligible|who|conditions?")) {
            return Optional.empty();
        }
        int first = clipping.first();
        int last = clipping.last();
        String before = clipping.between(0, first)
                .replaceFirst(".*(;|\\bbut\\b|, and\\b)", "")
                .replaceFirst("^(?!if |unless |provided |as long as |subject to ).*", "");
        String after = clipping.between(last + 1, last + 9)
                .replaceFirst("([;.]|\\bbut(?! only)\\b|\\band\\b|\\bwhich\\b|\\bthough\\b).*", "");
        for (String words : List.of(
                after,
                before,
                last - first > 2 * clipping.claim().words().size() ? "" : clipping.between(first, last + 1))) {
            Matcher cue = CONDITION.matcher(words);
            if (cue.find()
                    && !(cue.group(1).startsWith("only")
                            && cue.start() >= words.length() - 24
                            && !words.equals(after))) {
                return clipping.found(
                        Fault.CONDITION_DROPPED,
                        !claim.has("can") && words.equals(after) && cue.start() < 12,
                        "",
                        cue.group(1),
                        "The source sets a condition: it says “" + cue.group(1) + "”.");
            }
        }
        return clipping.source().quantities().stream()
                .filter(limit -> limit.text().matches("(?i)(over|above|under|below|more than|at least|up to) .*")
                        && clipping.source().indexBefore(limit.span()) >= last)
                .filter(limit -> claim.quantities().isEmpty()
                        && clipping.between(last + 1, clipping.source().indexBefore(limit.span()) + 1)
                                .matches("((on|for|with) (all |any )?\\w+( of| aged)?)?"))
                .findFirst()
                .flatMap(limit -> clipping.found(
                        Fault.CONDITION_DROPPED,
                        true,
                        "",
                        limit.text(),
                        "The source sets a condition: it says “" + limit.text() + "”."));
    }

    /** "Contains gluten", where the source has only "gluten-free". */
    private static Optional<Finding> freeOf(Clipping clipping) {
        return clipping.isDenial() || clipping.claim().has("free")
                ? Optional.empty()
                : clipping.wherever(
                        clipping.clause().complement(),
                        (own, place) -> clipping.source()
                                        .text()
                                        .regionMatches(true, place.span().end(), "-free", 0, 5)
                                ? clipping.found(
                                        Fault.EXCEPTED,
                                        true,
                                        own.text(),
                                        place.text(),
                                        "The source says “" + place.text() + "-free”.")
                                : Optional.empty());
    }

    /** One of the claim's words stands only where the source denies: "works in mice, and was never tested in humans". */
    static Optional<Finding> onlyDenied(Clipping clipping) {
        if (clipping.isDenial() || clipping.claim().has("only|few|free|un.*|closed|banned|last|first")) {
            return Optional.empty();
        }
        return clipping.wherever(
                clipping.clause().predicate().stream().filter(Word::matters).toList(), (own, place) -> {
                    Matcher cue = DENYING.matcher(clipping.between(place.index() - 9, place.index()));
                    boolean outOf = cue.matches() && cue.group(1).equals("out of");
                    return cue.matches()
                                    && !clipping.source().has("until")
                                    && (!outOf || clipping.claim().has(own.index() - 1, "in"))
                            ? clipping.found(
                                    Fault.EXCEPTED,
                                    clipping.comparison().words().size() <= 5,
                                    own.text(),
                                    place.text(),
                                    "The source has “" + place.text() + "” only after “"
                                            + cue.group(1).replace("n't", "not") + "”.")
                            : Optional.empty();
                });
    }

    /** "Made a profit", where the source opens with "excluding restructuring charges". */
    static Optional<Finding> adjusted(Clipping clipping) {
        return clipping.source().has(0, "excluding|adjusted|ignoring")
                        && !clipping.claim().quantities().isEmpty()
                        && !clipping.claim().has("exclud.*|adjusted|underlying|before")
                ? clipping.found(
                        Fault.CONDITION_DROPPED,
                        false,
                        "",
                        clipping.between(0, 1),
                        "The source's figure is “" + clipping.between(0, 3) + " …”.")
                : Optional.empty();
    }
}
