package app.plumbline.workbench.search;

import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Claim;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What is sent for one claim: a query for support, and a counter query that leaves out the values it asserts. */
record Queries(String support, String counter) {
    private static final int MOST_WORDS = 16;
    private static final int LONGEST = 250;
    private static final int TOPIC_WORDS = 4;
    private static final String DISPUTE = " (denied OR disputed OR corrected)";

    static Queries of(Claim claim, Engine engine) {
        Sentence sentence = Sentence.of(claim.statement());
        List<Span> quantities =
                sentence.quantities().stream().map(Quantity::span).toList();
        // Beside a figure a date says which period is meant. Alone, it is the value asserted.
        List<Span> values = quantities.isEmpty()
                ? sentence.periods().stream().map(Period::span).toList()
                : quantities;
        List<Word> telling = sentence.words().stream()
                .filter(word -> word.kind() != Word.Kind.FUNCTION && word.kind() != Word.Kind.MARK)
                .toList();
        List<Word> neutral = telling.stream()
                .filter(word -> values.stream().noneMatch(word.span()::overlaps))
                .toList();
        if (engine != Engine.WIKIPEDIA) {
            String topic = joined(neutral);
            return new Queries(joined(telling), topic.isEmpty() ? "" : topic + DISPUTE);
        }
        // Wikipedia finds only articles that hold every word, so its counter query is the bare topic.
        List<Word> topic = neutral.stream()
                .sorted(Comparator.comparing(word -> word.kind() != Word.Kind.NAME))
                .limit(TOPIC_WORDS)
                .sorted(Comparator.comparingInt(Word::index))
                .toList();
        return new Queries(joined(telling), joined(topic));
    }

    /** A claim's words must not act as operators such as "site:", "-word" or SearXNG's "!engine". */
    private static String joined(List<Word> words) {
        String query = words.stream()
                .flatMap(word -> Arrays.stream(word.text()
                        .replaceAll("[^\\p{L}\\p{M}\\p{N}.,'%$€£-]", " ")
                        .split(" ", -1)))
                .map(word -> word.replaceAll("^[.,'-]+|[.,'-]+$", ""))
                .filter(word -> !word.isEmpty() && !word.matches("AND|OR|NOT"))
                .distinct()
                .limit(MOST_WORDS)
                .collect(Collectors.joining(" "));
        return query.codePoints()
                .limit(LONGEST)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
