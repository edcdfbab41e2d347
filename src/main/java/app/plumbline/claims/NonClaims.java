package app.plumbline.claims;

import app.plumbline.language.Clause;
import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Vocabulary;
import app.plumbline.language.Word;
import app.plumbline.model.Block;
import app.plumbline.model.Reason;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises sentences that assert nothing checkable. Anything with a figure or a date is always checked. */
final class NonClaims {
    private static final Pattern FILLER = anyCase(
            "(sure|certainly|of course|okay|ok|great|absolutely|perfect|hello|hi|hey|got it|understood|no problem|done|good (question|luck)|great question|enjoy)( there)?[.!,]*"
                    + "|((sure|certainly|of course|okay|great|absolutely)[!,.] )?(here('s| is| are)|below (is|are)) [^:]*(:|(summary|answer|overview|details|found|steps|list)[^:,]*)"
                    + "|(i |we )?hope (this|that|you|it) .*|(please )?(let me know|feel free|don't hesitate|do not hesitate) .*|if you (have|need|would like|want|'d like) .*(let me know|feel free|just ask|please).*"
                    + "|((to|before|in order to) [^,]*, )?(i|we)( can( certainly| definitely)? (help|assist)|('ll| will)? need (your|you to|the following|to (confirm|verify|know)))\\b.*"
                    + "|(please|kindly) (confirm|provide|share|send|tell|specify|reply|verify|hold|wait|note the following|contact us)\\b.*"
                    + "|thank(s| you)\\b[^,;]*(, \\S+( \\S+)?)?|you('re| are) welcome.*|have a (great|good|nice|wonderful) .*|(i'd|i would|i'm|i am) (be )?(happy|glad) to .*|let me .*|let's .*|i('ll| will) (now )?(check|look|search|help|need|try) .*"
                    + "|(i'm|i am) (sorry|afraid|unable|not able)\\b.*|i (apologi[sz]e|can't|cannot|don't know|do not know|don't have|do not have|couldn't find|could not find)\\b.*|as an ai\\b.*|unable to answer.*");
    private static final Pattern OPINION = anyCase(
            "(personally,? |frankly,? |honestly,? )?(i (really )?(think|believe|feel|love|like|hate|prefer|reckon)|we (think|believe|feel)|(.*, )?it feels (like|as if)|in (my|our) (opinion|view)|to my mind|if you ask me)\\b.*");
    private static final Set<String> TASTE = Vocabulary.roots("""
            beautiful wonderful amazing awesome awful terrible delicious lovely gorgeous ugly boring fantastic stunning charming
            delightful disgusting brilliant dreadful marvellous superb breathtaking overrated underrated shame pity disgrace masterpiece""");
    private static final Pattern BYLINE = Pattern.compile(
            "(By|Written by|Photo:|Photograph:|Sources?:|References?:?) ?(\\p{Lu}[\\p{L}.'-]*,? ?|and ){0,6}|https?://\\S+");

    record Excuse(Reason reason, String explanation) {}

    private NonClaims() {}

    private static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    static Optional<Excuse> of(Sentence sentence) {
        String text = sentence.text().strip();
        if (text.endsWith("?") || text.endsWith("？")) {
            return vague("A question.");
        }
        if (BYLINE.matcher(text).matches()) {
            return vague("A byline, credit or link.");
        }
        // "The three largest genres are:" says nothing until its list does.
        if (text.matches("(?s)\\D* (are|is|were|was|include|includes):")) {
            return vague("It introduces what follows.");
        }
        if (!sentence.quantities().isEmpty() || !sentence.periods().isEmpty()) {
            return Optional.empty();
        }
        if (text.length() < 300 && FILLER.matcher(text).matches()) {
            return vague("Conversation, not a statement of fact.");
        }
        if (OPINION.matcher(text).matches() || isTaste(sentence)) {
            return Optional.of(new Excuse(Reason.CLAIM_SUBJECTIVE, "An opinion."));
        }
        if (text.endsWith(":") && (sentence.keyWords().size() <= 3 || sentence.has("following|follows|below"))) {
            return vague("It introduces what follows.");
        }
        boolean empty = sentence.keyWords().isEmpty()
                || (sentence.words().stream()
                                .filter(word -> word.kind() != Word.Kind.MARK)
                                .count()
                        == 1);
        return empty ? vague("Too little to check.") : Optional.empty();
    }

    /** "The view is simply stunning": nothing after the verb but a judgement of taste. */
    private static boolean isTaste(Sentence sentence) {
        if (sentence.keyWords().stream().noneMatch(word -> TASTE.contains(word.root()))
                || !Speech.speaker(sentence).isEmpty()) {
            return false;
        }
        List<Clause> clauses = sentence.grammar().clauses();
        Word verb = clauses.get(0).verb();
        List<Word> said = clauses.get(0).complement().stream()
                .filter(word -> word.matters() && !word.is(".*ly"))
                .toList();
        return clauses.size() == 1
                && verb != null
                && verb.is("is|are|was|were|looks?|feels?|tastes?")
                && said.size() <= 2
                && said.stream().anyMatch(word -> TASTE.contains(word.root()))
                && said.stream().noneMatch(word -> word.kind() == Word.Kind.NAME);
    }

    static Optional<Excuse> of(Block block, String text) {
        return switch (block.kind()) {
            case HEADING, TABLE_HEADER -> vague("A heading.");
            case CODE -> vague("Code.");
            case REFERENCE -> vague("An entry in the list of sources.");
            case NOTE ->
                text.contains("://") || !Sentence.of(text).grammar().hasVerb()
                        ? vague("A note that names a source.")
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Excuse> vague(String explanation) {
        return Optional.of(new Excuse(Reason.CLAIM_TOO_VAGUE, explanation));
    }
}
