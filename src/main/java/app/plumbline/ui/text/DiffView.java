package app.plumbline.ui.text;

import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Span;
import app.plumbline.review.TextDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Two texts as one, with removed words struck out and added words underlined. Long unchanged stretches are folded. */
public final class DiffView {
    private static final int CONTEXT = 160;

    private final MarkedText page = new MarkedText("diff", "Changes", false);

    /** A diff made ready for showing, on any thread. */
    public record Prepared(MarkedText.Prepared text, List<Mark> marks) {}

    public static Prepared prepare(TextDiff diff) {
        StringBuilder text = new StringBuilder();
        List<Mark> marks = new ArrayList<>();
        BiConsumer<String, String> append = (words, style) -> {
            marks.add(new Mark(new Span(text.length(), text.length() + words.length()), style));
            text.append(words);
        };
        List<TextDiff.Piece> pieces = diff.hunks().isEmpty() ? List.of() : diff.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            String words = pieces.get(i).text();
            int head = i == 0 ? 0 : words.indexOf(' ', CONTEXT);
            int tail = i == pieces.size() - 1 ? words.length() : words.lastIndexOf(' ', words.length() - CONTEXT) + 1;
            if (pieces.get(i).kind() != TextDiff.Kind.SAME) {
                // Without a gap, an old and a new figure read as one.
                text.append(i > 0 && pieces.get(i - 1).kind() != TextDiff.Kind.SAME ? " " : "");
                append.accept(words, pieces.get(i).kind() == TextDiff.Kind.ADDED ? "added" : "removed");
            } else if (head >= 0 && tail - head > CONTEXT) {
                text.append(words, 0, head);
                append.accept((head > 0 ? "\n\n" : "") + "[unchanged text]\n\n", "markup");
                text.append(words, tail, words.length());
            } else {
                text.append(words);
            }
        }
        if (pieces.isEmpty()) {
            append.accept("The words are the same.", "markup");
        }
        return new Prepared(new MarkedText.Prepared(text.toString()), marks);
    }

    public Region view() {
        return growing(styled(new StackPane(page.view()), "framed"));
    }

    public void show(Prepared diff) {
        page.load(diff.text());
        page.setMarks(diff::marks);
    }
}
