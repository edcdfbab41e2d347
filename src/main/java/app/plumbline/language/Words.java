package app.plumbline.language;

import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a sentence into words, and tells names by their capitals. */
public final class Words {
    private static final String LETTER = "[\\p{L}\\p{M}\\d&&[^\\p{IsHan}]]";
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\p{Lu}\\.){2,9}|\\d{1,30}(?:[.,]\\d{1,30}){1,9}|[A-Za-z]{1,6}(?=n't\\b)|n't\\b|[Cc]an(?=not\\b)"
                    + "|(?<=[\\p{L}.] ?)'(?:s|re|ve|ll|d|m)\\b|" + LETTER + "+|\\S");
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Set<String> TITLES = Vocabulary.words("mr mrs ms dr prof sir inc ltd corp llc plc co jr");

    private Words() {}

    static Pattern pattern(String regex) {
        return PATTERNS.computeIfAbsent(regex, Pattern::compile);
    }

    /** The roots of all but the function words, for indexing. Much cheaper than a whole {@link Sentence}. */
    public static List<String> roots(String text) {
        List<String> roots = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            String lower = token.group().toLowerCase(Locale.ROOT);
            if (Character.isLetterOrDigit(lower.codePointAt(0))
                    && (!Vocabulary.isFunctionWord(lower) || token.group().equals("US"))) {
                roots.add(Roots.of(lower));
            }
        }
        return roots;
    }

    static List<Word> of(String text, List<Quantity> quantities, List<Period> periods) {
        Word.Kind[] fixed = new Word.Kind[text.length()];
        quantities.forEach(q -> Arrays.fill(fixed, q.span().start(), q.span().end(), Word.Kind.FIGURE));
        periods.forEach(p -> Arrays.fill(fixed, p.span().start(), p.span().end(), Word.Kind.DATE));
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        // In a headline or a shouted line, capitals say nothing.
        boolean headline = tokens.size() > 5
                && tokens.stream()
                        .noneMatch(t -> Character.isLowerCase(t.group().charAt(0))
                                && t.group().length() > 3)
                && tokens.stream()
                                .filter(t -> Character.isUpperCase(t.group().charAt(0)))
                                .count()
                        > 6;
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            MatchResult token = tokens.get(i);
            String lower = token.group().toLowerCase(Locale.ROOT);
            Word.Kind kind = fixed[token.start()];
            if (kind == null) {
                boolean opens = i == 0 || headline || words.get(i - 1).is("[\":.!?*•]");
                kind = kind(
                        token.group(),
                        lower,
                        opens,
                        !headline && i + 1 < tokens.size() ? tokens.get(i + 1).group() : "");
            }
            words.add(new Word(i, token.group(), lower, Roots.of(lower), new Span(token.start(), token.end()), kind));
        }
        return List.copyOf(words);
    }

    private static Word.Kind kind(String text, String lower, boolean opens, String next) {
        if (!Character.isLetterOrDigit(text.codePointAt(0))) {
            return Vocabulary.isFunctionWord(lower) ? Word.Kind.FUNCTION : Word.Kind.MARK;
        }
        boolean innerCapital = text.chars().skip(1).anyMatch(Character::isUpperCase) || text.matches("\\d[\\d.]+");
        if (Vocabulary.isFunctionWord(lower) && !text.matches("US|WHO|IT")) {
            return Word.Kind.FUNCTION;
        }
        if (TITLES.contains(lower)) {
            return Word.Kind.LIGHT;
        }
        if (innerCapital || (Character.isUpperCase(text.charAt(0)) && (!opens || opensAName(lower, next)))) {
            return Word.Kind.NAME;
        }
        return Vocabulary.isLight(lower) ? Word.Kind.LIGHT : Word.Kind.CONTENT;
    }

    private static boolean opensAName(String lower, String next) {
        boolean capitalFollows = next.matches("\\p{Lu}\\p{Ll}+")
                && Months.number(next) == 0
                && !lower.matches(".*(ing|ly|ed)|after|before|last|next|when|despite|former");
        return !Vocabulary.isLight(lower) && (capitalFollows || !Lexicon.isCommonWord(lower));
    }
}
