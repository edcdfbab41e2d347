package app.plumbline.references.read;

import app.plumbline.model.Span;
import app.plumbline.references.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a stretch of text into entries, whether each has a line, a paragraph, or several wrapped lines. */
final class EntrySplitter {
    private static final Pattern LINE = Pattern.compile("[^\\n]+");
    private static final Pattern DATED = Pattern.compile("\\b(?:1[5-9]|20)\\d\\d|\\b10\\.\\d{4}|https?://|n\\.d\\.");
    private static final Pattern FINISHED =
            Pattern.compile("(?:(?<!\\b\\p{Lu})\\.|[\\d)\\]>]|https?://\\S*[^-\\s]|10\\.\\d{4,5}/\\S*[^-\\s])\\s*$");
    private static final Pattern MARKED =
            Pattern.compile("\\s*(?:\\[[^\\[\\]]{1,24}]\\h*\\S|\\(?\\d{1,3}[.)]\\h+\\D|[-*•]\\h)");
    private static final double MOST = 0.8;

    private EntrySplitter() {}

    static List<Span> split(String text, Span within) {
        List<List<Span>> paragraphs = new ArrayList<>();
        int end = -1;
        for (MatchResult line : LINE.matcher(text)
                .region(within.start(), within.end())
                .results()
                .toList()) {
            if (!line.group().isBlank()) {
                if (end < 0 || line.start() > end + 1) {
                    paragraphs.add(new ArrayList<>());
                }
                paragraphs.get(paragraphs.size() - 1).add(new Span(line.start(), line.end()));
                end = line.end();
            }
        }
        return paragraphs.stream()
                .flatMap(lines -> entries(text, lines).stream())
                .toList();
    }

    private static List<Span> entries(String text, List<Span> lines) {
        long whole = lines.stream()
                .map(line -> line.of(text))
                .filter(line -> DATED.matcher(line).find()
                        && FINISHED.matcher(line).find()
                        && !Character.isWhitespace(line.charAt(0)))
                .count();
        long opening = whole < MOST * lines.size()
                ? 0
                : lines.stream()
                        .limit(50)
                        .filter(line -> ReferenceParser.isEntry(line.of(text)))
                        .count();
        if (opening > Math.min(50, lines.size()) / 2.0) {
            return lines;
        }
        boolean marked = MARKED.matcher(lines.get(0).of(text)).lookingAt();
        List<Span> entries = new ArrayList<>();
        for (Span line : lines) {
            Span open = entries.isEmpty() ? null : entries.get(entries.size() - 1);
            if (open == null || begins(open.of(text), line.of(text), marked)) {
                entries.add(line);
            } else {
                entries.set(entries.size() - 1, open.joined(line));
            }
        }
        return entries;
    }

    private static boolean begins(String open, String line, boolean marked) {
        if (MARKED.matcher(line).lookingAt()
                && (marked || FINISHED.matcher(open).find())) {
            return true;
        }
        if (marked || Character.isWhitespace(line.charAt(0)) != Character.isWhitespace(open.charAt(0))) {
            return false;
        }
        if (open.contains("\n ") || open.contains("\n\t")) {
            // The end of a hanging indent.
            return true;
        }
        if (!DATED.matcher(open).find() || !FINISHED.matcher(open).find()) {
            return false;
        }
        Work sofar = ReferenceParser.parse(open);
        boolean complete = !sofar.pages().isEmpty()
                || !sofar.doi().isEmpty()
                || !sofar.url().isEmpty();
        String words = ReferenceParser.words(line);
        boolean initials = Stream.of(NameForm.values())
                .anyMatch(form -> form.hasInitials() && form.at(words, 0).isPresent());
        return !sofar.title().isEmpty()
                && (initials
                        || (Byline.of(words).end() > 0
                                && (complete || ReferenceParser.isEntry(line))
                                && words.length() > 40));
    }
}
