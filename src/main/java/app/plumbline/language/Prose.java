package app.plumbline.language;

import app.plumbline.model.Content;
import app.plumbline.model.Span;
import java.util.BitSet;

/** One block's words without markup or invisible characters, with the way back to the text they came from. */
public final class Prose {
    private final String text;
    private final int[] origins;

    private Prose(String text, int[] origins) {
        this.text = text;
        this.origins = origins;
    }

    /** The positions that hold markup. Work it out once for all of a content's blocks. */
    public static BitSet markupOf(Content content) {
        BitSet markup = new BitSet();
        content.markup().forEach(span -> markup.set(span.start(), span.end()));
        return markup;
    }

    public static Prose of(String whole, Span span, BitSet markup) {
        String plain = Typography.plain(span.of(whole));
        StringBuilder text = new StringBuilder();
        int[] origins = new int[plain.length()];
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            int at = span.start() + i;
            boolean afterSpace = text.isEmpty() || text.charAt(text.length() - 1) == ' ';
            if (markup.get(at) || Character.getType(c) == Character.FORMAT || (c == ' ' && afterSpace)) {
                continue;
            }
            // "8% [1]." must not leave a space before its full stop.
            if (afterSpace && !text.isEmpty() && markup.get(at - 1) && ".,;:!?".indexOf(c) >= 0) {
                text.setLength(text.length() - 1);
            }
            origins[text.length()] = at;
            text.append(c);
        }
        return new Prose(text.toString(), origins);
    }

    public String text() {
        return text;
    }

    /** Where a non-empty span of this prose lies in the whole text. */
    public Span origin(Span span) {
        return new Span(origins[span.start()], origins[span.end() - 1] + 1);
    }
}
