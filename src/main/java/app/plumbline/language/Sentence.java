package app.plumbline.language;

import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sentence, parsed. Its grammar is worked out only when asked for, since tagging is the slow part. */
public final class Sentence {
    private static final LoadingCache<String, Sentence> PARSED = Caffeine.newBuilder()
            .maximumWeight(600_000)
            .weigher((String text, Sentence sentence) -> text.length() + 20)
            .executor(Runnable::run)
            .build(Sentence::new);

    private final String text;
    private final String language;
    private final List<Period> periods;
    private final List<Quantity> quantities;
    private final List<Word> words;
    private final Set<String> roots;
    private volatile @Nullable Grammar grammar;
    private volatile @Nullable List<Name> names;

    private Sentence(String original) {
        text = Typography.plain(original);
        language = Languages.of(text);
        periods = Periods.in(text);
        quantities = Quantities.in(text, periods, language);
        words = Words.of(text, quantities, periods);
        roots = words.stream()
                .filter(word -> word.kind() != Word.Kind.MARK && word.kind() != Word.Kind.FUNCTION)
                .map(Word::root)
                .collect(Collectors.toUnmodifiableSet());
    }

    public static Sentence of(String text) {
        return PARSED.get(text);
    }

    public String text() {
        return text;
    }

    public boolean isEnglish() {
        return language.equals(Languages.ENGLISH);
    }

    public List<Period> periods() {
        return periods;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    public List<Word> words() {
        return words;
    }

    /** The roots of all but marks and function words. */
    public Set<String> roots() {
        return roots;
    }

    /** The names and content words. */
    public List<Word> keyWords() {
        return words.stream().filter(Word::matters).toList();
    }

    List<Word> wordsIn(Span span) {
        return words.stream().filter(word -> word.span().overlaps(span)).toList();
    }

    /** Whether the word at this index exists and matches. */
    public boolean has(int index, String regex) {
        return index >= 0 && index < words.size() && words.get(index).is(regex);
    }

    public boolean has(String regex) {
        Predicate<String> pattern = Words.pattern(regex);
        return words.stream().anyMatch(word -> pattern.test(word.lower()));
    }

    public String textOf(List<Word> run) {
        return run.isEmpty() ? "" : spanOf(run).of(text);
    }

    public static Span spanOf(List<Word> run) {
        return run.get(0).span().joined(run.get(run.size() - 1).span());
    }

    public List<Name> names() {
        List<Name> known = names;
        if (known == null) {
            known = Name.in(this);
            names = known;
        }
        return known;
    }

    public Grammar grammar() {
        Grammar known = grammar;
        if (known == null) {
            known = new Grammar(this);
            grammar = known;
        }
        return known;
    }

    /** Whether it leans on an earlier sentence for what it is about. */
    public boolean refersBack() {
        if (has(1, "neighbou?r|rival|competitor|deputy|predecessor|successor|partner|opponent")) {
            return false;
        }
        for (int i = 0; i < Math.min(words.size(), 7); i++) {
            if (words.get(i).kind() == Word.Kind.NAME) {
                return false;
            }
            if (has(
                            i,
                            i < 3
                                    ? "he|she|it|they|his|her|its|their|this|these|that|those|we|our"
                                    : "he|she|it|they|him|her|them|his|its|their")
                    || (has(i, "the")
                            && has(
                                    i + 1,
                                    "company|firm|group|authority|council|ministry|charity|airline|hospital|university|agency|bank|city|team|club|figure|number|total"))) {
                return true;
            }
        }
        return false;
    }

    /** The words of this sentence that a later one, which refers back, may stand for. */
    public List<Word> antecedentFor(Sentence later) {
        if (later.has(0, "this|that|these|those") || later.has(1, "figure|number|total")) {
            return keyWords();
        }
        Stream<Word> opening = words.stream()
                .takeWhile(word -> !word.is("is|are|was|were|has|have|had|said|.*[^e]ed"))
                .limit(6)
                .filter(Word::matters);
        return Name.leading(this)
                .map(name -> {
                    // An abbreviation in brackets belongs to the name.
                    int after = name.words().get(name.words().size() - 1).index() + 1;
                    return has(after, "\\(") && has(after + 2, "\\)")
                            ? Stream.concat(name.words().stream(), Stream.of(words.get(after + 1)))
                                    .toList()
                            : name.words();
                })
                .orElseGet(opening::toList);
    }

    /** The index of the word before the span, or -1. */
    public int indexBefore(Span span) {
        return wordsIn(span).stream().mapToInt(Word::index).findFirst().orElse(0) - 1;
    }
}
