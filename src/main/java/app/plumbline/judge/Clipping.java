package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sentence of the evidence that has nearly all of a claim's words, with the places where it has them. The other checks
 * ask what the claim adds to its source. Those that take a clipping ask what it left out.
 */
record Clipping(Comparison comparison, Line line, List<Word> shared) {
    private static final List<Function<Clipping, Optional<Finding>>> CHECKS = List.of(
            Exceptions::excepted,
            Frames::disbelieved,
            Frames::unrealised,
            Attachment::embedded,
            Attachment::otherObject,
            Attachment::otherSubject,
            Attachment::narrowed,
            Frames::ended,
            Qualifiers::otherHolder,
            Qualifiers::relative,
            Qualifiers::replaced,
            Timing::otherSide,
            Timing::otherOrder,
            Qualifiers::changedBy,
            Frames::retracted,
            Exceptions::conditional,
            Exceptions::onlyDenied,
            Exceptions::adjusted,
            Qualifiers::onePart,
            ToolOutcomes::otherField,
            Qualifiers::rate);

    /** One sentence that bears the claim out whole is enough, so there is a finding only if each of the closest has one. */
    static Optional<Finding> leftOut(Comparison comparison) {
        Map<Line, Double> shares = new LinkedHashMap<>();
        comparison.lines().forEach(line -> shares.put(line, comparison.wordShare(line, List.of())));
        double best = shares.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
        List<Optional<Finding>> findings = shares.keySet().stream()
                .filter(line -> best >= 0.66 && shares.getOrDefault(line, 0.0) > best - 0.01)
                .map(line -> of(comparison, line))
                .map(clipping -> clipping.shared.isEmpty()
                        ? Optional.<Finding>empty()
                        : CHECKS.stream()
                                .flatMap(check -> check.apply(clipping).stream())
                                .min(Comparator.comparing(Finding::force)))
                .toList();
        return findings.stream().allMatch(Optional::isPresent)
                ? findings.stream().flatMap(Optional::stream).max(Comparator.comparing(Finding::force))
                : Optional.empty();
    }

    private static Clipping of(Comparison comparison, Line line) {
        Set<String> roots = comparison.claim().roots();
        return new Clipping(
                comparison,
                line,
                line.sentence().words().stream()
                        .filter(word -> word.kind() != Word.Kind.FUNCTION
                                && word.kind() != Word.Kind.MARK
                                && roots.contains(word.root()))
                        .toList());
    }

    Sentence claim() {
        return comparison.claim();
    }

    Sentence source() {
        return line.sentence();
    }

    Clause clause() {
        return claim().grammar().clauses().get(0);
    }

    /** The words of the claim's subject that carry meaning. */
    List<Word> subject() {
        return clause().subject().stream().filter(Word::matters).toList();
    }

    /** Where the claim's words begin in the source. */
    int first() {
        return shared.get(0).index();
    }

    int last() {
        return shared.get(shared.size() - 1).index();
    }

    List<Word> placesOf(Word claimed) {
        return shared.stream()
                .filter(word -> word.root().equals(claimed.root()))
                .toList();
    }

    /** What the test finds at the first of these words that the source has, if it finds something wherever it stands. */
    Optional<Finding> wherever(List<Word> claimed, BiFunction<Word, Word, Optional<Finding>> test) {
        for (Word own : claimed) {
            List<Optional<Finding>> found =
                    placesOf(own).stream().map(place -> test.apply(own, place)).toList();
            if (!found.isEmpty() && found.stream().allMatch(Optional::isPresent)) {
                return found.get(0);
            }
        }
        return Optional.empty();
    }

    /** The source's words in lower case, a space apart, from one index up to another. Both may lie outside it. */
    String between(int from, int to) {
        List<Word> words = source().words();
        return IntStream.range(Math.max(0, from), Math.min(words.size(), to))
                .mapToObj(at -> words.get(at).lower())
                .collect(Collectors.joining(" "));
    }

    /** Whether the claim has any word of this phrase that carries meaning, or the phrase itself. */
    boolean keeps(String phrase) {
        return claim().text().toLowerCase(Locale.ROOT).matches("(?s).*\\b" + Pattern.quote(phrase) + "\\b.*")
                || Sentence.of(phrase).keyWords().stream().anyMatch(word -> Lexicon.isIn(word, claim().roots()));
    }

    boolean isDenial() {
        return claim().words().stream().anyMatch(word -> Polarity.negates(claim(), word));
    }

    /** Whether the claim says how things are or will be, rather than what happened. */
    boolean isStanding() {
        Clause clause = clause();
        Word verb = clause.verb();
        if (verb == null) {
            return false;
        }
        Word first = clause.predicate().get(0);
        // A regular present form is its root, or that with an "s".
        boolean present = first.is("is|are|can|will|must|does|do|.*[^a]s")
                || (first.lower().startsWith(first.root())
                        && !first.is(".*ed|was|were|had|did|cut|hit|set|put|quit|shut|cost"));
        return first.is("has|have") ? first.equals(verb) : present;
    }

    /** In a long claim, or one that the sentence has only in part, the words left out may belong to something else. */
    Optional<Finding> found(Fault fault, boolean sure, String claimed, String stated, String detail) {
        boolean whole = comparison.words().size() <= 9
                && comparison.wordShare(
                                line,
                                comparison.words().stream()
                                        .filter(word -> word.is("before|after"))
                                        .toList())
                        >= 0.8;
        return Optional.of(new Finding(
                fault, sure && whole ? fault.force() : Fault.Force.QUALIFIES, detail, claimed, line, stated, null));
    }

    Optional<Finding> notAsserted(boolean sure, String claimed, String cue) {
        return found(
                Fault.HEDGE_DROPPED,
                sure,
                claimed,
                cue,
                "The source does not state it as fact: it says “" + cue + "”.");
    }
}
