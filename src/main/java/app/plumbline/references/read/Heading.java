package app.plumbline.references.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry's title, and what follows it. */
record Heading(String title, String rest) {
    private static final String OPENING = "“\"‘'„«";
    private static final List<String> CLOSING = List.of("”\"“", "\"”", "’'", "'’", "“”", "»");
    private static final Pattern CLOSES = Pattern.compile(" ?[.,;]|$| \\(| [Ii]n\\b| \\p{Lu}[^.]{0,80}\\d");
    private static final Pattern STOP =
            Pattern.compile("[.?!][”\"’']?(?: |(?<=\\p{Ll}{3}\\.)(?=\\p{Lu}\\p{Ll})|$)|[?!](?=[.,])");
    private static final Pattern ABBREVIATION = Pattern.compile(
            "(?:\\b(?:vs|v|St|Dr|Mr|Mrs|Ms|Jr|[Nn]o|sp|spp|ssp|var|cv|subsp|nov|gen|ca|cf|e\\.g|i\\.e|Mt|Inc|Co|Chapter \\d+)|\\p{Lu}\\. ?\\p{Lu}|\\.\\.|\\. \\.| )$");
    private static final Pattern INITIAL = Pattern.compile("(?:^|[ (])\\p{Lu}$");
    private static final Pattern PART = Pattern.compile("(?:(?:Part )?[IVX]{1,4}|Part \\d)[.:] ");
    private static final String VENUE_WORD =
            "(?:Proc(?:\\.|eedings)|Journal|J\\.|IEEE|ACM|Trans(?:\\.|actions)|Tech(?:\\.|nical) [Rr]ep|Ph\\. ?D|PhD|Master['’]?s [TtDd]|[Tt]hesis|[Dd]issertation|Lecture Notes|[Vv]ol(?:\\.|ume) ?[\\dIVX]|pp?\\. ?\\d|pages \\d|[Ee]ds?\\.|edited by|[Tt]rans\\.|\\d(?:st|nd|rd|th|e) [eé]d)";
    private static final Pattern NOT_TITLE = Pattern.compile(
            " ?, ?(?:[Ii]n:? )?" + VENUE_WORD
                    + "|, [Ii]n:? (?=\\p{Lu})| \\((?:[^()]{2,40}: [^()]*|[^()\\d]{2,40}, )?\\d{4}[a-z]?\\)(?=[.,:;]|$| \\d)|,? \\((?:\\d+[^ ]{0,2}|[Rr]ev\\.|\\p{L}+) [eé]d(?:\\.|ition|n)"
                    + "| \\((?:Vol\\.|pp\\.|No\\.|Report|Tech|Doctoral|Unpublished|Master|Publication No|Version|Working|tr(?:ans\\w*)?\\b|ed\\.)| \\[[^\\]]{3,40}](?=[.,]|$)|; (?=[^;:]{3,60}: [^;:]+, \\d{4})|, (?=\\d{4}[a-z]?[.,]?$)");
    private static final Pattern COMMA = Pattern.compile(" ?, ?(?=[\\p{Lu}\\d(]|in )");
    private static final Pattern TITLE_GOES_ON =
            Pattern.compile("(?:[\\p{L}-]+ ?){1,2},? and \\p{L}|\\d{4}\\p{Pd}\\d{2,4}|\\d{3}\\b");
    private static final Pattern NUMBERED = Pattern.compile(", .*\\d");
    private static final Pattern ENDED =
            Pattern.compile("(?<=\\p{L}{6}|\\))\\. \\p{Lu}|, [Ii]n:? |, (?:Proc|Journal|IEEE|ACM)| \\([^()]+: ");
    private static final Pattern VENUE = Pattern.compile(
            "[Ii]n:? \\p{Lu}|" + VENUE_WORD
                    + "|(?:(?:\\p{Lu}[\\p{L}’'-]*|of|and|the|for|in|on|de|&)[:,]? ?|(?<=\\b\\p{L}{1,7})\\. ){1,12}+(?:\\(?\\d|vol\\b|\\. \\d|\\.?$)|[^.?]{3,60}, (?:\\p{L}+ )?\\d");
    private static final Pattern SENTENCE_THEN_JOURNAL =
            Pattern.compile("(?!In\\b)([^.\\d]{15,200})\\. \\p{Lu}[\\p{L} .&]{2,60},? \\d+ ?[(,;:]");
    private static final Pattern ORDINARY_WORD = Pattern.compile(" \\p{Ll}{4,}");
    private static final Pattern UNTITLED = Pattern.compile(
            "(?:(?:\\p{Lu}\\p{L}{0,7}\\. ?){2,6}(?:\\p{Lu}\\p{L}* ?)?|\\p{Lu}[\\p{L}&]+\\.?(?: \\p{Lu})?),? ?\\(?\\d+\\)?[ ,:;(]+\\d[^\\p{L}]*(?:\\p{L}\\d[^\\p{L}]*)?");

    /** In some styles commas part the fields, and in others full stops do. */
    static Heading of(String text, boolean byCommas) {
        if (text.isEmpty() || UNTITLED.matcher(text).matches()) {
            return new Heading("", text);
        }
        return quoted(text).orElseGet(() -> {
            int end = sentenceEnd(text);
            Matcher other = NOT_TITLE.matcher(text);
            if (other.find(Math.min(3, text.length())) && other.start() < end) {
                end = other.start();
            }
            Matcher comma = COMMA.matcher(text).region(0, end).useTransparentBounds(true);
            // A title that runs to the entry's end or to a volume number has swallowed the publisher or the journal.
            boolean swallowed = !text.substring(end).matches(".*\\p{L}{4}.*") && text.matches(".*\\d.*");
            // Even where a comma follows the authors, a full stop or a plain sign of the venue may end the title.
            boolean ended = !NUMBERED.matcher(text).region(0, end).find()
                    && ENDED.matcher(text)
                            .region(end, text.length())
                            .useTransparentBounds(true)
                            .lookingAt();
            while (((byCommas && !ended) || swallowed) && comma.find()) {
                if (!TITLE_GOES_ON.matcher(text).region(comma.end(), end).lookingAt()) {
                    end = comma.start();
                    break;
                }
            }
            return new Heading(trim(text.substring(0, end)), text.substring(end));
        });
    }

    private static Optional<Heading> quoted(String text) {
        int kind = OPENING.indexOf(text.charAt(0));
        for (int at = 2; kind >= 0 && at < text.length(); at++) {
            if (CLOSING.get(kind).indexOf(text.charAt(at)) < 0
                    || (at + 1 < text.length()
                            && Character.isLetter(text.charAt(at + 1))
                            && text.charAt(at - 1) != ',')) {
                continue;
            }
            String inner = text.substring(1, at);
            boolean nested = kind < 2
                    && (inner.chars().filter(c -> c == '“').count()
                                    > inner.chars().filter(c -> c == '”').count()
                            || inner.chars().filter(c -> c == '"').count() % 2 == 1);
            boolean punctuated = ".,?!"
                            .indexOf(
                                    inner.stripTrailing().isEmpty()
                                            ? ' '
                                            : inner.stripTrailing()
                                                    .charAt(inner.stripTrailing()
                                                                    .length()
                                                            - 1))
                    >= 0;
            if (!nested
                    && !text.startsWith(":", at + 1)
                    && (punctuated
                            || CLOSES.matcher(text)
                                    .region(at + 1, text.length())
                                    .lookingAt())) {
                return Optional.of(new Heading(trim(inner), text.substring(at + 1)));
            }
            if (!nested && kind < 2) {
                // A title that only begins with a quotation.
                break;
            }
        }
        return Optional.empty();
    }

    private static int sentenceEnd(String text) {
        Matcher stop = STOP.matcher(text);
        while (stop.find()) {
            String before = text.substring(Math.max(0, stop.start() - 12), stop.start());
            String after = text.substring(stop.end());
            boolean venue = after.isEmpty() || VENUE.matcher(after).lookingAt();
            boolean ends;
            if (text.charAt(stop.start()) != '.') {
                ends = (venue && !after.matches("(?:A|An|The) .*\\. \\p{Lu}.*"))
                        || after.startsWith(".")
                        || after.startsWith(",");
            } else if (INITIAL.matcher(before).find()) {
                ends = venue;
            } else {
                ends = !ABBREVIATION.matcher(before).find()
                        && !PART.matcher(after).lookingAt()
                        && !isBracketed(text, stop.start())
                        && !isMoreTitle(after);
            }
            if (ends && stop.start() > 1) {
                return stop.group().strip().equals(".")
                        ? stop.start()
                        : stop.start() + stop.group().strip().length();
            }
        }
        return text.length();
    }

    /** A sentence of ordinary words that stands between a title and a journal's name and volume belongs to the title. */
    private static boolean isMoreTitle(String after) {
        Matcher sentence = SENTENCE_THEN_JOURNAL.matcher(after);
        return sentence.lookingAt()
                && ORDINARY_WORD.matcher(sentence.group(1)).results().count() >= 3;
    }

    private static boolean isBracketed(String text, int at) {
        int close = text.indexOf(')', at);
        int open = text.indexOf('(', at);
        return text.lastIndexOf('(', at) > text.lastIndexOf(')', at) && close >= 0 && (open < 0 || close < open);
    }

    private static String trim(String title) {
        return title.strip().replaceFirst("[ .,;:]+$", "");
    }
}
