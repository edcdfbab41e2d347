package app.plumbline.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the noun phrases of a sentence as names in code. */
final class Refs {
    static final String NOUN =
            "function|func|method|class|struct|interface|type|parameter|argument|param|field|attribute"
                    + "|variable|constant|file|module|package|script|library|decorator|annotation|helper|exception";
    private static final String PLAIN =
            "the|a|an|any|its|it|this|that|these|they|and|or|nor|no|not|to|in|of|on|from|with|is|are"
                    + "|has|have|by|for|as|only|all|every|each|both|itself|nothing|anything|none|which|when|if|into|we|i|named|called|libraries|dependencies|others|something";
    /** Brackets are nested three deep at most. */
    private static final String ARGUMENTS =
            "[\\[<(](?:[^\\[\\]<>()]|[\\[<(](?:[^\\[\\]<>()]|[\\[<(][^\\[\\]<>()]*+[\\]>)])*+[\\]>)])*+[\\]>)]";

    private static final Pattern PHRASE = Pattern.compile(
            "(?i)(?:(?:the|an?|any|its|both) )?(?:(?:new|existing|python|java|go|typescript|base|parent|helper|built-in) (?=\\S+ \\S|(?:"
                    + NOUN + ")))*"
                    + "(?:(?<before>" + NOUN + ")(?:e?s)?,? (?:(?:named|called) )?)?"
                    + "(?<name>§\\d+|\"[^\" ]+\"|(?!(?:" + PLAIN + "|" + NOUN
                    + ")(?![\\w./(-])(?<!(?-i:None)))(?:\\[]|[@*]|\\.{0,2}/)?[\\p{L}_$](?:[\\p{L}\\w$./#-]*[\\p{L}\\w$])?(?:"
                    + ARGUMENTS + ")*+)"
                    + "(?: (?:base |parent |helper )?(?<after>" + NOUN + ")(?:e?s)?\\b)?");
    private static final Pattern SCOPE =
            Pattern.compile("(?i),? (?:(?:defined |declared )?(?:in|of|on|inside|within|from)) ");
    private static final Pattern EVERYWHERE = Pattern.compile(
            "(?i) (?:anywhere )?in (?:the|this|our) (?:code ?base|code|project|repo|repository|sources?|source code)\\b");
    private static final Pattern OWNER = Pattern.compile("'s? ");
    private static final Pattern SHAPE = Pattern.compile(".*(?:[_.(\\[<@/$]|\\p{Ll}\\p{Lu}).*");

    private static final Pattern IDENTIFIER = Pattern.compile("[§\"@].*|.*[_(.].*|\\p{Ll}{2,}\\p{Lu}.*");

    /** Names, and the words after them. */
    record Read(List<Ref> refs, String rest) {}

    private final List<String> quoted;

    /** "§2" in a phrase stands for the third of these, which stood in backticks. */
    Refs(List<String> quoted) {
        this.quoted = quoted;
    }

    /** Empty unless the whole phrase is names. */
    List<Ref> whole(String phrase) {
        Read read = list(phrase, "and");
        return read.rest().isEmpty() ? read.refs() : List.of();
    }

    /** The names that a phrase starts with, joined by commas and this conjunction. */
    Read list(String phrase, String conjunction) {
        Pattern joint = Pattern.compile("(?:,? (?:" + conjunction + ") |, )");
        List<Ref> refs = new ArrayList<>();
        String rest = phrase;
        for (Read next = one(phrase); !next.refs().isEmpty(); ) {
            Ref ref = next.refs().get(0);
            // In "calls a and returns b", "returns" is no name.
            if (!refs.isEmpty()
                    && !ref.marked()
                    && !next.rest().isEmpty()
                    && !joint.matcher(next.rest()).lookingAt()) {
                break;
            }
            refs.add(ref);
            rest = next.rest();
            Matcher more = joint.matcher(rest);
            if (!more.lookingAt()) {
                break;
            }
            next = one(rest.substring(more.end()));
        }
        return new Read(refs, rest);
    }

    private Read one(String phrase) {
        Matcher words = PHRASE.matcher(phrase);
        if (!words.lookingAt()) {
            return new Read(List.of(), phrase);
        }
        String name = words.group("name");
        String noun =
                Objects.requireNonNullElse(words.group("after"), Objects.requireNonNullElse(words.group("before"), ""));
        Ref ref = new Ref(
                restore(name).replaceAll("^[`\"]|[`\"]$", ""),
                noun.toLowerCase(Locale.ROOT),
                name.startsWith("§") || !noun.isEmpty() || SHAPE.matcher(name).matches(),
                isLoose(words, phrase),
                null);
        String rest = phrase.substring(words.end());
        Matcher everywhere = EVERYWHERE.matcher(rest);
        if (everywhere.lookingAt()) {
            return new Read(List.of(ref), rest.substring(everywhere.end()));
        }
        Matcher owner = OWNER.matcher(rest);
        Matcher scope = SCOPE.matcher(rest);
        boolean owns = owner.lookingAt();
        if (owns || scope.lookingAt()) {
            Read other = one(rest.substring(owns ? owner.end() : scope.end()));
            if (!other.refs().isEmpty()
                    && (owns || other.rest().isEmpty() || other.refs().get(0).marked())) {
                Ref second = other.refs().get(0);
                return new Read(List.of(owns ? second.within(ref) : ref.within(second)), other.rest());
            }
        }
        return new Read(List.of(ref), rest);
    }

    private static boolean isLoose(Matcher words, String phrase) {
        String after = words.group("after");
        if (words.group("before") != null
                || IDENTIFIER.matcher(words.group("name")).matches()) {
            return false;
        }
        if (after == null) {
            return words.start("name") > 0;
        }
        boolean named = phrase.regionMatches(true, 0, "the ", 0, 4) && words.end("after") == words.end();
        String rest = phrase.substring(words.end());
        return !named || !(rest.isEmpty() || SCOPE.matcher(rest).lookingAt());
    }

    String restore(String masked) {
        return Pattern.compile("§(\\d{1,4})").matcher(masked).replaceAll(mark -> {
            int index = Integer.parseInt(mark.group(1));
            return Matcher.quoteReplacement(index < quoted.size() ? "`" + quoted.get(index) + "`" : mark.group());
        });
    }
}
