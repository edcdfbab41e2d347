package app.plumbline.ui.text;

import app.plumbline.model.Span;

/**
 * The one replacement that turns a text into another.
 *
 * @param replaced what goes, in the earlier text
 */
public record Edit(Span replaced, String inserted) {
    public static Edit between(String before, String after) {
        int shared = Math.min(before.length(), after.length());
        int head = before.equals(after) ? shared : 0;
        while (head < shared && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    public boolean isEmpty() {
        return replaced.length() == 0 && inserted.isEmpty();
    }

    /** Whether it changes a span's text or adds to either end of it. */
    public boolean touches(Span span) {
        return !isEmpty() && replaced.start() <= span.end() && span.start() <= replaced.end();
    }

    /** Where a span stands afterwards. One that the edit touches grows or shrinks with it. */
    public Span move(Span span) {
        int by = inserted.length() - replaced.length();
        if (!touches(span)) {
            return span.start() < replaced.start() ? span : span.shifted(by);
        }
        return new Span(Math.min(span.start(), replaced.start()), Math.max(span.end(), replaced.end()) + by);
    }
}
