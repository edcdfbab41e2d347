package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words around a statement that keep it from being asserted: "it is a myth that", "nearly", "has yet to". */
final class Frames {
    private static final Pattern DISBELIEF = Pattern.compile(
            "\\b(myths?|misconceptions?|rumou?rs?|hoax|lie|false(?:ly)?|untrue|wrong(?:ly)?|mistaken(?:ly)?|incorrect(?:ly)?|erroneous(?:ly)?|in error|unclear|unlikely|doubts?|doubtful|beliefs?|notion|theory|fears?|hopes?|speculation|suggestions?|assum(?:ed|es|ption)|den(?:y|ies|ied)|disput(?:es?|ed)|reject(?:s|ed)|dismiss(?:es|ed)|debunk(?:s|ed)|refut(?:es|ed)"
                    + "|(?:no|little|insufficient) (?:\\w+ )?(?:evidence|proof|sign|indication|guarantee|basis)|(?:not|n't|never|cannot) (?:\\w+ ){0,2}(?:true|clear|known|mean|say|said|show|shown|prove|proven|confirm|confirmed|find|found|establish|established|case|believe|think|suggest))"
                    + "(?: (?!but|and|because|after|said|says)[^ ,;:.]+){0,3} (?:that|whether|if)(?: (?!but|and|because|after|when|which|who|while|as)[^ ,;:.]+)*$");
    private static final Pattern UNREAL = Pattern.compile(
            "(?:^| )((?:very )?nearly|almost|all but|(?:came|come|comes) close to|came within [^,;]+ of|no more|no less|narrowly (?:avoided|escaped|missed)|stopped short of|avoid|refrain from|need not ,?|never , [^,]+ ,|instead of|without|(?:wrongly|falsely|mistakenly|incorrectly|erroneously)(?: \\w+ (?:as|to))?"
                    + "|(?:not|n't|never|cannot) (?:yet |even |actually |fully |been |be |being |ever |currently |in fact |, in fact , )*(?:(?:shown|proven|proved|found|known|thought|believed|considered|confirmed) (?:to )?)?"
                    + ")(?: ?(?:be|been|being|have|an?|the))*$");
    private static final Pattern UNDONE = Pattern.compile(
            "(?:^| )((?:yet|about|due|set|supposed|meant|expected|expects?|scheduled|planned|plans?|intended|intends?|hoped?|hopes|wanted|wants?|tried|tries|attempted|promised|promises|pledged|offered|offers|threatened|threatens|refused|declined|failed|forgot|pretended|asked|advised|urged|told|ordered|applied|prepar(?:ed|ing)|likely|unlikely|sought|proposed|agreed|ready|needs?|needed|bid|offer|proposal|attempt|plan|request) to)(?: be| have)?$");
    private static final Pattern PAST = Pattern.compile(
            "(?:^| )(used to|once|formerly|previously|originally|no longer|ceased to|stopped|ceased|quit)(?: be| an?| the)*$");
    private static final Pattern RETRACTION = Pattern.compile(
            "\\b(?:but|though|although|before|until|however|later|then|since|which|claim|figure|report|statement|theory)\\b(?: [^ ;.]+){0,7} (abandoned|ruled (?:this |that |it )?out|retracted|withdrew|withdrawn|overturned|quashed|reversed|rescinded|revoked|rolled (?:it )?back|reverted|disproved|debunked|(?:proved|was|is|be) (?:false|wrong|untrue|incorrect|an error|a mistake|unfounded)|restated|corrected (?:this|that|it)|revised (?:this|that|it))\\b");

    private static final Pattern ENDED = Pattern.compile(
            "\\b(at (?:its|their|the) (?:peak|height)|at the time|until \\S+|from \\d{4} (?:to|until) \\d{4}|between \\d{4} and \\d{4})");

    private Frames() {}

    /** The claim's verb, or what it says its subject is. */
    private static List<Word> pivot(Clipping clipping) {
        Clause clause = clipping.clause();
        return clause.predicate().stream()
                .filter(word -> word.matters() || (word.equals(clause.verb()) && word.kind() == Word.Kind.LIGHT))
                .limit(1)
                .toList();
    }

    static Optional<Finding> disbelieved(Clipping clipping) {
        return clipping.wherever(pivot(clipping), (own, place) -> {
            Matcher cue = DISBELIEF.matcher(clipping.between(0, place.index()));
            return cue.find()
                            && !clipping.isDenial()
                            && !clipping.keeps(cue.group(1))
                            && !clipping.between(0, place.index())
                                    .matches(".*\\b(no|not|n't|never) " + Pattern.quote(cue.group(1)) + ".*")
                    ? clipping.notAsserted(true, own.text(), cue.group(1))
                    : Optional.empty();
        });
    }

    static Optional<Finding> unrealised(Clipping clipping) {
        Sentence claim = clipping.claim();
        if (clipping.isDenial()) {
            return Optional.empty();
        }
        return clipping.wherever(pivot(clipping), (own, place) -> {
            String before = clipping.between(place.index() - 9, place.index());
            boolean isDeed = own.equals(clipping.clause().verb());
            boolean happened = !clipping.isStanding()
                    && !claim.has(own.index() - 1, "to")
                    && !claim.has("would|could|might|should|may|will");
            boolean exact = !own.is("doubled?|tripled?|halved?|quadrupled?");
            return Stream.of(
                            cue(UNREAL, before + " ")
                                    .or(() -> cue(UNREAL, before))
                                    .filter(words -> isDeed || exact),
                            cue(UNDONE, before).filter(words -> happened && isDeed),
                            cue(PAST, before).filter(words -> clipping.isStanding()))
                    .flatMap(Optional::stream)
                    .filter(words -> !clipping.keeps(words))
                    .findFirst()
                    .flatMap(words -> clipping.notAsserted(true, own.text(), words));
        });
    }

    /** "The fire was blamed on a heater, but this was later ruled out." */
    static Optional<Finding> retracted(Clipping clipping) {
        int last = clipping.last();
        String rest = clipping.between(last + 1, Integer.MAX_VALUE);
        // "But ruled out a buyback" takes back something else.
        return cue(RETRACTION, rest)
                .filter(words -> !rest.matches(".*" + Pattern.quote(words)
                        + " (an?|any|its|their|his|her|the (?!claim|figure|report|statement|decision|ruling)\\w+) .*"))
                .filter(words -> !clipping.keeps(words)
                        && !clipping.claim().has("initially|first|originally|said|reported|claimed"))
                .flatMap(words -> clipping.found(
                        Fault.HEDGE_DROPPED,
                        !words.matches("overturned|quashed|reversed|rescinded|revoked|rolled.*|reverted|withdr.*")
                                || clipping.isStanding(),
                        "",
                        words,
                        "The source takes it back: it says “" + words + "”."));
    }

    /** "Is in force", where the source has "was in force until 2019". */
    static Optional<Finding> ended(Clipping clipping) {
        Word verb = clipping.clause().verb();
        Sentence source = clipping.source();
        if (verb == null
                || !clipping.isStanding()
                || clipping.claim().has("will|until|from|since")
                || !clipping.claim().periods().isEmpty()) {
            return Optional.empty();
        }
        List<Word> same = source.words().stream()
                .filter(word -> verb.is("is|are")
                        ? word.is("is|are|was|were")
                        : word.root().equals(verb.root()))
                .toList();
        boolean past = !same.isEmpty()
                && same.stream()
                        .allMatch(word -> word.is("was|were|had")
                                || (!verb.is("is|are|.*ed")
                                        && !word.lower().equals(verb.lower())
                                        && !word.is(".*(s|ing)")
                                        && !word.lower().equals(word.root())
                                        && !source.has(word.index() - 1, "has|have|is|are|be|been|to")));
        return cue(ENDED, clipping.between(0, Integer.MAX_VALUE))
                .filter(words -> past)
                .flatMap(words -> clipping.found(
                        Fault.OUTDATED,
                        true,
                        verb.text(),
                        words,
                        "The source says this of the past: “" + words + "”."));
    }

    private static Optional<String> cue(Pattern pattern, String words) {
        Matcher cue = pattern.matcher(words);
        return cue.find() ? Optional.of(cue.group(1).strip().replaceFirst("^n't", "not")) : Optional.empty();
    }
}
