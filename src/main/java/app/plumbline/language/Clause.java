package app.plumbline.language;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a sentence around one finite verb.
 *
 * @param words without the conjunction that leads to it
 * @param link that conjunction or mark, in lower case; empty for the first clause
 * @param subject its own, or that of the clause it shares one with
 * @param verb the main verb, after any auxiliaries; null in a fragment
 * @param predicate the words from the first auxiliary or verb on
 */
public record Clause(
        List<Word> words,
        String link,
        List<Word> subject,
        boolean sharesSubject,
        @Nullable Word verb,
        List<Word> predicate,
        boolean passive) {
    public Set<String> roots() {
        return rootsOf(words);
    }

    public static Set<String> rootsOf(List<Word> words) {
        return words.stream()
                .filter(word -> word.kind() != Word.Kind.MARK && word.kind() != Word.Kind.FUNCTION)
                .map(Word::root)
                .collect(Collectors.toSet());
    }

    /** The words after the main verb. */
    public List<Word> complement() {
        Word main = verb;
        return main == null
                ? List.of()
                : predicate.stream().filter(word -> word.index() > main.index()).toList();
    }
}
