package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether the source joins a claim's subject, verb and object to each other, or hangs one of them on some other word. */
final class Attachment {
    /** "A total of 40 staff" is still staff, and "the city of Oslo" Oslo. */
    private static final String SEE_THROUGH =
            "all|both|each|most|many|some|several|total|series|number|range|variety|pair|set|group|team|kind|type|form|sort|amount|sum|lot|handful|dozens|hundreds|thousands|millions|tonnes|tons|worth|case|cases|batch|piece|copy|copies|version|edition|model|rest|whole|entirety|control|ownership|use|role|post|position|title|job|office|name|city|town|village|state|province|county|island|port|country|region|district|area|month|year|age|counts?|charges?|diagnosis|doses?|levels?|symptoms?|shares?|price|value|cost|one|100 ?%";
    /** "Officials of the ministry" act for it. */
    private static final String ACTING_FOR =
            "board|management|directors|officials?|researchers?|scientists?|staff|engineers?|executives?|spokes\\w+|statement|report|study|data|figures|results?|analysis";

    private static final Pattern ASSERTING = Pattern.compile(
            ".*\\b(said|says?|told|tells?|report(s|ed|ing)?|announc\\w+|confirm\\w+|stat(es?|ed|ing)|f(i|ou)nds?|show\\w*|reveal\\w+|conclud\\w+|rul(es?|ed)|held|admit\\w*|acknowledg\\w+|not(es?|ed|ing)|add(s|ed|ing)?|explain\\w+|wr(ote|ites?)|testif\\w+|discover\\w+|prov(es?|ed)|establish\\w+|determin\\w+|mean(s|t|ing)?|indicat\\w+|record(s|ed)?|declar\\w+|recall\\w+|learn\\w*|kn(ow|ew)\\w*|reali[sz]\\w+|s(ee|aw)\\w*|observ\\w+|disclos\\w+|estimat\\w+|agree\\w*|verif\\w+|clarif\\w+|stress\\w+|emphasi[sz]\\w+|point\\w+|remember|remind\\w+|aware|true|clear|fact|news|doubt|surpris\\w+|heard|inform\\w+|notif\\w+|warn\\w+|demonstrat\\w+|ensur\\w+|so|such|now|given|evidence|sorry|pleased|glad|regret\\w*)\\b.*");
    private static final Pattern UNSOUND = Pattern.compile(
            ".*\\b(nothing (?:in|here|suggests|shows)|ignore|earlier version|previous version|once (?:thought|believed)|satirical|scam\\w*|todo|make sure|under no circumstances|in no (?:event|case|way)|at no (?:time|point)|^(?:myth|false|claim|rumou?r|correction) :|misleading|baseless|scenario (?:in which|where)|had assumed|(?:cannot|not|n't) (?:promise|guarantee))\\b.*");

    /** Another noun phrase, and the preposition that hangs the next one on it. */
    private static final Pattern INTERPOSED = Pattern.compile(
            "(?!(?:on|in|at|for|to|by|with|from|as|of|that|up|out|off|down) )((?:[^ ,;:()]+ ){1,8}?)(of|for|about|from|to|near|against|(?<=stake |share |interest |shares )in)(?: (?:the|an?|its|their|his|her))?(?: [^ ,;:()]+)?");

    private Attachment() {}

    /** "Received the prize", where the source has "received a nomination for the prize". */
    static Optional<Finding> otherObject(Clipping clipping) {
        Clause clause = clipping.clause();
        Word verb = clause.verb();
        List<Word> complement = clause.complement();
        Word object = complement.stream().filter(Word::matters).findFirst().orElse(null);
        if (verb == null
                || object == null
                || (!verb.matters() && verb.kind() != Word.Kind.LIGHT && !verb.is("has|have|had"))
                || verb.is("said|says")) {
            return Optional.empty();
        }
        List<Word> link = complement.subList(0, complement.indexOf(object));
        String preposition = link.stream()
                .filter(word -> !word.is("the|an?|its|their|his|her"))
                .map(Word::lower)
                .collect(Collectors.joining(" "));
        List<Word> verbs = clipping.source().words().stream()
                .filter(word -> word.root().equals(verb.root()))
                .toList();
        if (!preposition.matches("|for|of|to|with|in|at") || verbs.size() != 1) {
            return Optional.empty();
        }
        int from = verbs.get(0).index() + 1;
        String opening = preposition.isEmpty() ? "" : preposition + " ";
        return clipping.wherever(List.of(object), (own, place) -> {
            String words = clipping.between(from, place.index());
            if (place.index() < from || !words.startsWith(opening)) {
                return Optional.empty();
            }
            Matcher gap = INTERPOSED.matcher(words.substring(opening.length()));
            if (!gap.matches()
                    || gap.group()
                            .matches(".*\\b(and|or|including|such|like|as|plus|but|by|after|when|because)\\b.*")) {
                return Optional.empty();
            }
            String other = gap.group(1).strip();
            return other.matches("(.* )?(" + SEE_THROUGH + ")")
                            || clipping.keeps(other)
                            || (Sentence.of(other).keyWords().isEmpty() && !other.contains("%"))
                    ? Optional.empty()
                    : clipping.found(
                            Fault.MERE_MENTION,
                            clipping.comparison().words().size() <= 6,
                            own.text(),
                            place.text(),
                            "The source says this of “" + other + " " + gap.group(2) + " …”, not of “" + own.text()
                                    + "” itself.");
        });
    }

    /** "The board opposed the sale", where the source has "one member of the board". */
    static Optional<Finding> otherSubject(Clipping clipping) {
        List<Word> subject = clipping.subject();
        Word verb = clipping.clause().verb();
        Sentence source = clipping.source();
        if (subject.isEmpty()
                || verb == null
                || verb.is("said|says|announced|reported|denied|confirmed")
                || clipping.clause().subject().stream().anyMatch(word -> word.is("of|in|on|for|at"))) {
            return Optional.empty();
        }
        return clipping.wherever(subject.subList(0, 1), (own, place) -> {
            int at = WordOrder.governor(source, place);
            int end = place.index() + subject.size();
            boolean leadsToVerb = IntStream.range(end, Math.min(source.words().size(), end + 3))
                    .anyMatch(next -> source.words().get(next).root().equals(verb.root())
                            && !clipping.between(end - 1, next).matches(".*([,;:]|which|who|that).*"));
            String before = clipping.between(0, at).replaceFirst(".*[,;:] ?", "");
            if (at < 1
                    || !leadsToVerb
                    || !source.has(at, "of|for|on|in|to")
                    || !source.words().get(at - 1).matters()
                    || source.has(at - 1, SEE_THROUGH + "|according|" + ACTING_FOR)
                    || clipping.keeps(before)
                    || before.matches(
                            "(in|on|at|after|before|during|by|as|for|with|despite|following|since|under|at) .*")) {
                return Optional.empty();
            }
            return clipping.found(
                    Fault.OTHER_SUBJECT,
                    false,
                    own.text(),
                    place.text(),
                    "The source says this of “" + before + " " + clipping.between(at, end) + "”.");
        });
    }

    /** The claim stands whole in the source, but inside a clause that does not vouch for it: "asked that", "once". */
    static Optional<Finding> embedded(Clipping clipping) {
        List<Word> subject = clipping.subject();
        if (subject.isEmpty() || clipping.line().passage().row() != null) {
            return Optional.empty();
        }
        return clipping.wherever(subject.subList(0, 1), (own, place) -> {
            String before =
                    clipping.between(0, place.index()).replaceFirst(" ?\\b(the|an?|your|our|its|their|his|her)$", "");
            Matcher unsound = UNSOUND.matcher(before.replaceFirst(".*(;|\\bbut\\b)", ""));
            if (unsound.matches()
                    && !(clipping.isDenial() && unsound.group(1).matches("(nothing|under no|in no|at no).*"))
                    && !clipping.keeps(unsound.group(1))) {
                return clipping.notAsserted(true, "", unsound.group(1));
            }
            if (clipping.isDenial()) {
                return Optional.empty();
            }
            String lead = before.replaceFirst(".*([,;:]|\\b(but|and)\\b) ?", "");
            if (lead.matches("once|as soon as|whether|in case|suppose|imagine")
                    && clipping.claim().has(".*ed") == clipping.claim().has("has|have")) {
                return clipping.notAsserted(true, "", lead);
            }
            return lead.matches(".+ that")
                            && !ASSERTING.matcher(lead).matches()
                            && !clipping.keeps(lead)
                            && clipping.comparison().words().size() <= 7
                    ? clipping.notAsserted(false, "", lead.replaceFirst(".* (\\S+ that)$", "$1"))
                    : Optional.empty();
        });
    }

    /** "40% of residents support it", where the source has "40% of residents who cycle". */
    static Optional<Finding> narrowed(Clipping clipping) {
        List<Word> subject = clipping.clause().subject();
        Sentence source = clipping.source();
        if (subject.isEmpty() || clipping.claim().has("who|that|together|combined|jointly")) {
            return Optional.empty();
        }
        boolean share = subject.stream().anyMatch(word -> word.is("of|all|most"));
        return clipping.wherever(subject.subList(subject.size() - 1, subject.size()), (own, place) -> {
            if (share
                    && source.has(place.index() + 1, "who")
                    && !clipping.keeps(clipping.between(place.index() + 2, place.index() + 3))) {
                return clipping.found(
                        Fault.QUANTIFIER,
                        false,
                        own.text(),
                        "who",
                        "The source counts only “" + clipping.between(place.index(), place.index() + 4) + " …”.");
            }
            return source.has(place.index() + 1, "and")
                            && !clipping.claim().quantities().isEmpty()
                            && clipping.between(place.index(), place.index() + 9)
                                    .matches(".*\\b(together|combined|jointly|between them)\\b.*")
                    ? clipping.found(
                            Fault.FIGURE_ELSEWHERE,
                            true,
                            own.text(),
                            "and",
                            "The source's figure is for “" + own.text() + "” and others together.")
                    : Optional.empty();
        });
    }
}
