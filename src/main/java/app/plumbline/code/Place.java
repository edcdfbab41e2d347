package app.plumbline.code;

import app.plumbline.model.Evidence;
import app.plumbline.model.Location;
import app.plumbline.model.Passage;
import app.plumbline.model.Role;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.util.List;

/** Some words of a source file. */
record Place(Source source, Span span) {
    private static final int LONGEST_QUOTE = 300;

    /** The line that the words start on, without its indent. */
    Evidence asEvidence(Role role) {
        String text = source.content().text();
        int start = Math.max(text.lastIndexOf('\n', span.start() - 1) + 1, span.start() - LONGEST_QUOTE);
        int lineEnd = text.indexOf('\n', span.start());
        int end = Math.min(lineEnd < 0 ? text.length() : lineEnd, span.start() + LONGEST_QUOTE);
        while (start < span.start() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        Span line = new Span(start, end);
        Passage passage = new Passage(
                source.id(),
                line,
                line.of(text),
                line.of(text),
                "",
                new Location(null, List.of(), "line " + line()),
                null);
        Span words = new Span(span.start(), Math.min(span.end(), end));
        return new Evidence(passage, role, words.length() == 0 ? List.of() : List.of(words));
    }

    private long line() {
        return source.content()
                        .text()
                        .chars()
                        .limit(span.start())
                        .filter(c -> c == '\n')
                        .count()
                + 1;
    }

    @Override
    public String toString() {
        return source.id() + ":" + line();
    }
}
