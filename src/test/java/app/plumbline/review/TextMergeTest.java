package app.plumbline.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextMergeTest {
    @ParameterizedTest
    @CsvSource({
        "a b c d e, A b c d e, a b c d E, A b c d E, 0",
        "a b c, a X c, a X c d, a X c d, 0",
        "a b c, a X c, a Y c, a [[X || Y]] c, 1",
        "a b., a b. c, a b. cd e, a b. cd e, 0",
        "a b c d e, a e, a b X d e, a [[ || b X d ]]e, 1"
    })
    void mergesWordByWord(String base, String theirs, String mine, String merged, int clashes) {
        assertThat(TextMerge.of(base, theirs, mine)).isEqualTo(new TextMerge(merged, clashes));
    }

    @Test
    void noWordThatEitherTypedIsLostAndNoneThatBothKeptIs() {
        var random = new Random(11);
        for (int round = 0; round < 500; round++) {
            List<String> base = IntStream.range(0, random.nextInt(15))
                    .mapToObj(n -> "w" + n + "x" + (random.nextInt(4) == 0 ? "." : ""))
                    .toList();
            List<String> theirs = edited(base, "t", random);
            List<String> mine = edited(base, "m", random);
            String merged = TextMerge.of(String.join(" ", base), String.join(" ", theirs), String.join(" ", mine))
                    .text();

            assertThat(Stream.concat(theirs.stream(), mine.stream()))
                    .filteredOn(word -> !base.contains(word) || (theirs.contains(word) && mine.contains(word)))
                    .allSatisfy(word -> assertThat(merged).contains(word.replace(".", "")));
        }
    }

    private static List<String> edited(List<String> base, String prefix, Random random) {
        List<String> words = new ArrayList<>(base);
        for (int edit = random.nextInt(4); edit > 0; edit--) {
            if (!words.isEmpty() && random.nextBoolean()) {
                words.remove(random.nextInt(words.size()));
            }
            if (random.nextBoolean()) {
                words.add(random.nextInt(words.size() + 1), prefix + edit + "x");
            }
        }
        return words;
    }
}
