package app.plumbline.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EditTest {
    @Test
    void turnsAnyTextIntoAnyOther() {
        Random random = new Random(7);
        for (int i = 0; i < 2_000; i++) {
            String before = text(random, "ab ");
            String after = text(random, "ab ");
            Edit edit = Edit.between(before, after);

            assertThat(before.substring(0, edit.replaced().start())
                            + edit.inserted()
                            + before.substring(edit.replaced().end()))
                    .isEqualTo(after);
            int start = random.nextInt(before.length() + 1);
            Span span = new Span(start, start + random.nextInt(before.length() - start + 1));
            assertThat(edit.move(span).end()).isLessThanOrEqualTo(after.length());
            if (!edit.touches(span)) {
                assertThat(edit.move(span).of(after)).isEqualTo(span.of(before));
            }
        }
    }

    @Test
    void typingAtTheEndOfAClaimTouchesIt() {
        assertThat(Edit.between("It rose 8", "It rose 80").touches(new Span(0, 9)))
                .isTrue();
    }

    @Test
    void editsKeepEveryKindOfLineBreakInStep() {
        Random random = new Random(11);
        for (int i = 0; i < 2_000; i++) {
            LineBreaks text = new LineBreaks(text(random, "ab\r\n"));
            int start = random.nextInt(text.shown().length() + 1);
            int end = start + random.nextInt(text.shown().length() - start + 1);
            String typed = text(random, "c\n");

            assertThat(text.toShown(text.toOriginal(start))).isEqualTo(start);
            assertThat(text.edited(start, end, typed).shown())
                    .isEqualTo(text.shown().substring(0, start)
                            + typed
                            + text.shown().substring(end));
        }
    }

    @Test
    void aWindowsFileKeepsItsLineBreaks() {
        assertThat(new LineBreaks("a\r\nb").edited(3, 3, "\nc").original()).isEqualTo("a\r\nb\r\nc");
    }

    @Test
    void overlappingMarksAreCutIntoRuns() {
        var runs = Painter.styles(
                10, 20, List.of(new Mark(new Span(5, 16), "claim"), new Mark(new Span(12, 14), "unsupported")));

        assertThat(runs.stream().map(run -> run.getLength() + "" + run.getStyle()))
                .containsExactly("2[claim]", "2[claim, unsupported]", "2[claim]", "4[]");
    }

    private static String text(Random random, String letters) {
        return random.ints(random.nextInt(10), 0, letters.length())
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
