package app.plumbline.language;

import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quotations, and who is said to have spoken. */
public final class Speech {
    public static final String VERB =
            "said|says|say|told|tells|stated|states|claimed|claims|argued|argues|warned|warns|wrote|writes|announced|announces|insisted|insists"
                    + "|added|noted|notes|explained|explains|testified|declared|admitted|confirmed|estimated|estimates|concluded|believes|believe|alleged|alleges|allege";
    private static final Pattern QUOTED = Pattern.compile(
            "(?<![\\p{L}\\d&&[^\\p{IsHan}]])\"([^\"]{2,2000})\"|(?<![\\p{L}\\d])'(\\p{L}(?:[^']|'(?=\\p{L})){2,600}?)'(?![\\p{L}\\d])");

    private Speech() {}

    /** The words inside each pair of quotation marks, without closing punctuation. */
    public static List<Span> quotations(Sentence sentence) {
        List<Span> spans = new ArrayList<>();
        Matcher quoted = QUOTED.matcher(sentence.text());
        while (quoted.find()) {
            int group = quoted.group(1) == null ? 2 : 1;
            String words = quoted.group(group).replaceFirst("[\\s.,;:!?。，]+$", "");
            if (!words.isBlank()) {
                spans.add(new Span(quoted.start(group), quoted.start(group) + words.length()));
            }
        }
        return spans;
    }

    /** The words that name the speaker: "X said", "said X" or "according to X". Empty where there is none. */
    public static List<Word> speaker(Sentence sentence) {
        List<Span> quotations = quotations(sentence);
        List<Word> words = sentence.words();
        for (Word word : words) {
            int at = word.index();
            boolean according = word.is("according") && sentence.has(at + 1, "to");
            if ((!according && !word.is(VERB))
                    || word.kind() == Word.Kind.NAME
                    || quotations.stream().anyMatch(span -> span.contains(word.span()))
                    || sentence.has(at - 1, "is|are|was|were|be|been|the|an?|of|to|its|their|his|her")) {
                continue;
            }
            boolean afterAside = sentence.has(at - 1, ",")
                    && !sentence.has(at - 2, "\"")
                    && (sentence.has(at + 1, "that|the|it|he|she|they|[,:\"]")
                            && quotations.stream()
                                    .allMatch(span -> span.start() > word.span().start()));
            if (according || (sentence.has(at - 1, "[,\"]") && !afterAside)) {
                int from = at + (according ? 2 : 1);
                int to = from;
                while (to < words.size()
                        && !sentence.has(to, "[,;:\"(]|on")
                        && !(sentence.has(to, "\\.") && to == words.size() - 1)) {
                    to++;
                }
                return words.subList(from, to);
            }
            int from = at;
            while (from > 0 && (afterAside || !sentence.has(from - 1, "[,;:\"]|but|while|whereas"))) {
                from--;
            }
            return words.subList(from, at);
        }
        return List.of();
    }
}
