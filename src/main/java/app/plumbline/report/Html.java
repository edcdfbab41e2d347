package app.plumbline.report;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Short ways to grow a page. A selector is a tag with its classes, such as "span.badge.mixed". */
final class Html {
    private static final Pattern WEB = Pattern.compile("https?://[^\\s\\p{Cc}]+", Pattern.CASE_INSENSITIVE);

    private Html() {}

    static Element add(Element parent, String selector) {
        String[] parts = selector.split("\\.", -1);
        Element child = parent.appendElement(parts[0]);
        Arrays.stream(parts).skip(1).forEach(child::addClass);
        return child;
    }

    static Element add(Element parent, String selector, String text) {
        return text(add(parent, selector), text);
    }

    static Element text(Element parent, String text) {
        // The PDF renderer fails on an empty text node.
        return text.isEmpty() ? parent : parent.appendText(Wording.printable(text));
    }

    static boolean isWebAddress(String url) {
        return WEB.matcher(url).matches();
    }

    /** A link for a web address, and a plain span for any other scheme. */
    static Element link(Element parent, String url) {
        return isWebAddress(url) ? add(parent, "a").attr("href", url).attr("rel", "noreferrer") : add(parent, "span");
    }

    /** Returns the table's body. */
    static Element table(Element parent, String... headers) {
        Element table = add(parent, "table");
        Element row = add(add(table, "thead"), "tr");
        Arrays.stream(headers).forEach(header -> add(row, "th", header));
        return add(table, "tbody");
    }

    static void row(Element table, String... cells) {
        Element row = add(table, "tr");
        Arrays.stream(cells).forEach(cell -> add(row, "td", cell));
    }

    /** A stretch of a bar. Rounded down, so that the stretches never overflow it. */
    static void share(Element bar, String style, double share) {
        double percent = Math.floor(Math.max(0, Math.min(1, share)) * 999) / 10;
        add(bar, "div.fill." + style).attr("style", "width:" + percent + "%");
    }
}
