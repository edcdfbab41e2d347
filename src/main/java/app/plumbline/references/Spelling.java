package app.plumbline.references;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jsoup.parser.Parser;

/** Takes out the differences of spelling that do not make two titles or names different. */
public final class Spelling {
    private static final Pattern BLOCK_TAG = Pattern.compile("</?(?:\\w+:)?(?:p|br|title|sec|div)(?: [^<>]*)?/?>");
    private static final Pattern TAG = Pattern.compile(
            "(?i)</?(?:\\w+:[\\w-]+|i|b|u|em|strong|italic|bold|su[bp]|scp?|tt|ovl|span|font|a|math|m[a-z]{1,6}|inf|[a-z]+-(?:formula|math|caps))(?: [^<>]*)?/?>");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern UNSEEN = Pattern.compile("[\\u00AD\\u200B-\\u200F\\u2060\\uFEFF]");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+| ?[´¨ˇ˜]|['’ʼ]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern ACCENT = Pattern.compile(
            "\\\\(?:([\"'`^~=.])|([cvuHkrd])(?![a-zA-Z])) ?(?:\\{\\\\?([a-zA-Z])}|\\\\([ij])\\b ?|([a-zA-Z]))");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+) ?");
    private static final String ACCENTS = "\"'`^~=.cvuHkrd";
    private static final int[] COMBINING = {
        0x308, 0x301, 0x300, 0x302, 0x303, 0x304, 0x307, 0x327, 0x30C, 0x306, 0x30B, 0x328, 0x30A, 0x323
    };
    private static final Map<String, String> LETTERS = pairs(
            "ß ss ø o ł l đ d ð d þ th æ ae œ oe ı i α alpha β beta γ gamma δ delta ε epsilon κ kappa λ lambda μ mu π pi σ sigma τ tau ω omega");
    private static final Map<String, String> COMMANDS = pairs(
            "ss ß o ø O Ø l ł L Ł ae æ AE Æ oe œ OE Œ aa å AA Å i ı alpha α beta β gamma γ delta δ epsilon ε kappa κ lambda λ mu μ pi π sigma σ tau τ omega ω textendash – textemdash — textquoteright ’ textquotesingle ' textasciitilde ~ textasciicircum ^ textbackslash \\ LaTeX LaTeX TeX TeX");
    private static final int LONGEST_COMPARED = 600;

    private Spelling() {}

    /** On one line, with no markup, entities, ligatures or unusual hyphens. */
    public static String plain(String text) {
        String plain = text.contains("&") ? Parser.unescapeEntities(Parser.unescapeEntities(text, true), true) : text;
        plain = TAG.matcher(BLOCK_TAG.matcher(plain).replaceAll(" ")).replaceAll("");
        plain = UNSEEN.matcher(plain)
                .replaceAll("")
                .replace('‐', '-')
                .replace('‑', '-')
                .replace("ﬁ", "fi")
                .replace("ﬂ", "fl")
                .replace("ﬀ", "ff")
                .replace("ﬃ", "ffi")
                .replace("ﬄ", "ffl");
        return Normalizer.normalize(oneLine(plain), Normalizer.Form.NFC);
    }

    public static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** Turns TeX's accents and symbols into characters, and drops its braces and font commands. */
    public static String fromTex(String tex) {
        String text = ACCENT.matcher(tex)
                .replaceAll(accent ->
                        first(accent, 3, 4, 5) + Character.toString(COMBINING[ACCENTS.indexOf(first(accent, 1, 2))]));
        text = text.replaceAll("(?<!\\\\)~", " ").replaceAll("\\\\[-/]", "");
        text = COMMAND.matcher(text)
                .replaceAll(command -> Matcher.quoteReplacement(COMMANDS.getOrDefault(command.group(1), "")));
        return plain(text.replaceAll("(?<!\\\\)[{}$]", "")
                .replaceAll("\\\\([&%$#_{} ])", "$1")
                .replace("---", "—")
                .replace("--", "–")
                .replace("``", "“")
                .replace("''", "”"));
    }

    /** In lower case, without accents or punctuation. */
    public static List<String> words(String text) {
        String bare = MARKS.matcher(text).replaceAll("").replace("&", " and ");
        bare = MARKS.matcher(Normalizer.normalize(bare, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return WORD.matcher(bare)
                .results()
                .map(MatchResult::group)
                .map(Spelling::latin)
                .toList();
    }

    /** The words run together, so that a word broken across lines is whole again. */
    public static String key(String text) {
        return String.join("", words(text));
    }

    /** One less the edit distance of two keys, as a share of the longer. */
    public static double similarity(String one, String other) {
        if (one.isEmpty() || other.isEmpty()) {
            return 0;
        }
        String a = one.substring(0, Math.min(one.length(), LONGEST_COMPARED));
        String b = other.substring(0, Math.min(other.length(), LONGEST_COMPARED));
        return a.equals(b)
                ? 1
                : 1 - (double) LevenshteinDistance.getDefaultInstance().apply(a, b) / Math.max(a.length(), b.length());
    }

    private static String latin(String word) {
        return word.chars().allMatch(c -> c < 128)
                ? word
                : word.codePoints()
                        .mapToObj(Character::toString)
                        .map(letter -> LETTERS.getOrDefault(letter, letter))
                        .collect(Collectors.joining());
    }

    private static String first(MatchResult match, int... groups) {
        return IntStream.of(groups)
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, String> pairs(String list) {
        String[] parts = list.split(" ", -1);
        return IntStream.range(0, parts.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> parts[2 * i], i -> parts[2 * i + 1]));
    }
}
