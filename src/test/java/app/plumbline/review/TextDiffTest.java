package app.plumbline.review;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Span;
import app.plumbline.model.Suggestion;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextDiffTest {
    @Test
    void aMisquotationShowsWhichWordsDiffer() {
        var diff = TextDiff.of(new Suggestion(
                Suggestion.Kind.QUOTATION, new Span(0, 0), "We will never cut 3.5% of jobs", "We may cut 35% of jobs"));

        assertThat(diff.pieces().stream()
                        .map(piece -> switch (piece.kind()) {
                            case SAME -> piece.text();
                            case REMOVED -> "[-" + piece.text() + "]";
                            case ADDED -> "[+" + piece.text() + "]";
                        })
                        .collect(Collectors.joining()))
                .contains("[+may]", "never", " cut [-3.5][+35]% of jobs");
    }

    @Test
    void aSentenceSurvivesTheLossOfItsNeighbours() {
        var diff = TextDiff.of("The sky is red. The sea is blue. The end is near.", "The sea is blue.");

        assertThat(diff.map(new Span(16, 32))).isEqualTo(new Span(0, 16));
        assertThat(diff.map(new Span(0, 15)).length()).isZero();
    }

    @Test
    void piecesRebuildBothTextsAndUntouchedSpansKeepTheirWords() {
        var random = new Random(11);
        List<String> parts = List.of("a", "bb", " ", "  ", ". ", ".", "\n", "3.5", "é", "😀", "!\n\n");
        Supplier<String> texts = () -> random.ints(random.nextInt(25), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        for (int round = 0; round < 2_000; round++) {
            String shared = texts.get();
            var diff = TextDiff.of(texts.get() + shared + texts.get(), texts.get() + shared + texts.get());

            assertThat(without(diff, TextDiff.Kind.ADDED)).isEqualTo(diff.before());
            assertThat(without(diff, TextDiff.Kind.REMOVED)).isEqualTo(diff.after());
            int start = random.nextInt(diff.before().length() + 1);
            var span = new Span(start, start + random.nextInt(diff.before().length() - start + 1));
            String mapped = diff.map(span).of(diff.after());
            if (!diff.touches(span)) {
                assertThat(mapped).isEqualTo(span.of(diff.before()));
            }
        }
    }

    private static String without(TextDiff diff, TextDiff.Kind kind) {
        return diff.pieces().stream()
                .filter(piece -> piece.kind() != kind)
                .map(TextDiff.Piece::text)
                .collect(Collectors.joining());
    }

    @Test
    void neighbouringChangesReadAsOnePhrase() {
        assertThat(TextDiff.of("We will never sell", "We have no plans to sell").pieces())
                .extracting(TextDiff.Piece::text)
                .containsExactly("We ", "will never", "have no plans to", " sell");
    }
}
