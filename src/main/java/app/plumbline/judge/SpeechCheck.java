package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Word;
import app.plumbline.model.Alignment.Aspect;
import app.plumbline.model.Span;
import app.plumbline.model.Suggestion;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks quotations word for word, and that they and reported speech come from the speaker named. */
record SpeechCheck(Comparison comparison, Findings findings) {
    private static final int SHORTEST_QUOTATION = 4;

    void run() {
        Sentence claim = comparison.claim();
        for (Span quotation : Speech.quotations(claim)) {
            quotation(quotation.of(claim.text()));
        }
        List<Word> speaker = comparison.isEnglish() ? Speech.speaker(claim) : List.of();
        if (speaker.stream().anyMatch(Word::matters)) {
            speaker(speaker);
        }
    }

    private void quotation(String quoted) {
        // An ellipsis or an editor's brackets may stand for anything, but the pieces must come in order.
        List<String> pieces = Arrays.stream(quoted.split("\\.\\s?\\.\\s?\\.|…|\\[[^]]*]"))
                .map(SpeechCheck::letters)
                .filter(piece -> !piece.isBlank())
                .toList();
        String whole = letters(comparison.lines().stream()
                .map(line -> line.passage().context() + " " + line.sentence().text())
                .collect(Collectors.joining(" ")));
        String plain = letters(
                comparison.lines().stream().map(line -> line.sentence().text()).collect(Collectors.joining(" ")));
        String spoken = letters(comparison.lines().stream()
                .flatMap(line -> Speech.quotations(line.sentence()).stream()
                        .map(span -> span.of(line.sentence().text())))
                .collect(Collectors.joining(" ")));
        if (Stream.of(plain, spoken, whole).anyMatch(text -> holdsInOrder(text, pieces))) {
            cutShort(quoted)
                    .ifPresentOrElse(
                            findings::add, () -> findings.match(Aspect.ATTRIBUTION, "The quotation is word for word."));
            return;
        }
        Set<String> words = Set.copyOf(Arrays.asList(letters(quoted).strip().split(" ")));
        // Quotation marks also set off titles, which a source may give in a shorter form.
        boolean title = Arrays.stream(quoted.split(" ")).noneMatch(word -> word.matches("\\p{Ll}{4,}.*"))
                && quoted.matches("\\p{Lu}.* \\p{Lu}.*");
        boolean speech = (words.size() >= SHORTEST_QUOTATION && !title)
                || !Speech.speaker(comparison.claim()).isEmpty()
                || (!title
                        && comparison.claim().has("described|called|branded|termed|labell?ed")
                        && comparison
                                .closest()
                                .filter(line ->
                                        !Speech.quotations(line.sentence()).isEmpty())
                                .isPresent());
        record Original(Line line, String text, double likeness) {}
        Optional<Original> original = comparison.lines().stream()
                .flatMap(line -> originals(line)
                        .map(text -> new Original(
                                line,
                                text,
                                words.stream()
                                                .filter(word -> letters(text).contains(" " + word + " "))
                                                .count()
                                        / (double) words.size())))
                .max(Comparator.comparingDouble(Original::likeness))
                .filter(best -> best.likeness() >= 0.5 && speech && words.size() >= SHORTEST_QUOTATION);
        findings.add(original.map(best -> Finding.of(
                                Fault.MISQUOTE, true, quoted, "The source's words are “" + best.text() + "”.")
                        .at(best.line(), best.text())
                        .fixedBy(Suggestion.Kind.QUOTATION, best.text()))
                .orElseGet(() -> Finding.of(
                        Fault.QUOTE_MISSING,
                        speech,
                        quoted,
                        "The evidence does not hold the words “" + quoted + "”.")));
    }

    /** Quoted as a whole sentence, though the speaker went on to limit it. */
    private Optional<Finding> cutShort(String quoted) {
        if (!Character.isUpperCase(quoted.charAt(0))
                || letters(quoted).strip().split(" ", -1).length < SHORTEST_QUOTATION) {
            return Optional.empty();
        }
        Pattern limited = Pattern.compile(Pattern.quote(letters(quoted))
                + "(before|unless|until|if|except|yet|this|for now|while|so long|as long|provided|without|only) ");
        return comparison.lines().stream()
                .flatMap(line -> originals(line)
                        .filter(text -> limited.matcher(letters(text)).find())
                        .map(text -> Finding.of(
                                        Fault.QUOTE_MISSING, true, quoted, "The quotation goes on: “" + text + "”.")
                                .at(line, text)
                                .fixedBy(Suggestion.Kind.QUOTATION, text)))
                .findFirst();
    }

    private static Stream<String> originals(Line line) {
        return Speech.quotations(line.sentence()).stream()
                .map(span -> span.of(line.sentence().text()));
    }

    private static boolean holdsInOrder(String text, List<String> pieces) {
        int from = 0;
        for (String piece : pieces) {
            int at = text.indexOf(piece, from);
            if (at < 0) {
                return false;
            }
            from = at + piece.length() - 1;
        }
        return true;
    }

    /** Words in lower case between single spaces, without punctuation. */
    private static String letters(String text) {
        return (" " + text.toLowerCase(Locale.ROOT).replace("'", "").replaceAll("\\p{IsHan}", " $0 ") + " ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    private void speaker(List<Word> claimed) {
        double best = comparison.lines().stream()
                .mapToDouble(line -> comparison.wordShare(line, claimed))
                .max()
                .orElse(0);
        List<Line> saying = comparison.lines().stream()
                .filter(line -> best >= 0.6 && comparison.wordShare(line, claimed) == best)
                .toList();
        Finding other = null;
        for (Line line : saying) {
            List<Word> stated = Speech.speaker(line.sentence());
            boolean pronoun = stated.stream().noneMatch(Word::matters)
                    || stated.stream().anyMatch(word -> word.is("he|she|they"))
                    || stated.get(stated.size() - 1).is("it");
            if (pronoun || Subjects.sameParty(claimed, stated)) {
                if (!pronoun) {
                    findings.match(Aspect.ATTRIBUTION, "");
                }
                return;
            }
            // "The minister" and "Anna Berg" may be one person,
            // unless the evidence has the claimed speaker doing something else.
            boolean bothNamed = Stream.of(claimed, stated)
                    .allMatch(words -> words.stream().anyMatch(word -> word.kind() == Word.Kind.NAME));
            boolean bothDescribed = Stream.of(claimed, stated)
                    .allMatch(words -> words.stream().noneMatch(word -> word.kind() == Word.Kind.NAME));
            String name = line.sentence().textOf(stated);
            other = Finding.of(
                            Fault.OTHER_SPEAKER,
                            best >= Comparison.CLOSE && (bothNamed || bothDescribed) && stated.size() <= 9,
                            comparison.claim().textOf(claimed),
                            "The source has this from “" + name + "”.")
                    .at(line, name)
                    .fixedBy(Suggestion.Kind.NAME, name);
        }
        if (other != null) {
            findings.add(other);
        }
    }
}
