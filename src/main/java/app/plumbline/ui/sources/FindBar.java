package app.plumbline.ui.sources;

import static app.plumbline.ui.kit.Widgets.iconButton;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Span;
import app.plumbline.ui.text.Mark;
import app.plumbline.ui.text.MarkedText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;

/** Finds words in a source. Enter goes to the next match, and Shift+Enter to the one before. */
final class FindBar {
    private final MarkedText page;
    private final TextField search = named("source-find", new TextField());
    private final Label count = line("", "hint");
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private List<Span> matches = List.of();
    private int current;

    FindBar(MarkedText page) {
        this.page = page;
        search.setPromptText("Find in this source");
        search.setAccessibleText("Find in this source");
        search.textProperty().addListener((property, before, words) -> {
            matches = matches(page.text(), words);
            goTo(0);
        });
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                goTo(current + (key.isShiftDown() ? -1 : 1));
            } else if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                close();
            }
        });
    }

    /** In any case, and across line breaks. */
    static List<Span> matches(String text, String words) {
        if (words.isBlank()) {
            return List.of();
        }
        String pattern =
                Arrays.stream(words.strip().split("\\s+")).map(Pattern::quote).collect(Collectors.joining("\\s+"));
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .results()
                .map(match -> new Span(match.start(), match.end()))
                .toList();
    }

    Node view() {
        return shownWhen(
                shown,
                styled(
                        row(
                                search,
                                iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", () -> goTo(current - 1)),
                                iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", () -> goTo(current + 1)),
                                count,
                                spacer(),
                                iconButton(Feather.X, "Close (Esc)", this::close)),
                        "claims-bar"));
    }

    List<Mark> marks() {
        return matches.isEmpty() || !shown.get() ? List.of() : List.of(new Mark(matches.get(current), "found"));
    }

    void open() {
        shown.set(true);
        search.requestFocus();
    }

    private void close() {
        page.area().requestFocus();
        shown.set(false);
        page.repaint();
    }

    private void goTo(int match) {
        if (matches.isEmpty()) {
            count.setText(search.getText().isBlank() ? "" : "Not found");
        } else {
            current = Math.floorMod(match, matches.size());
            count.setText((current + 1) + " of " + matches.size());
            page.openAt(matches.get(current));
        }
        page.repaint();
    }
}
