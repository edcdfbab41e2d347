package app.plumbline.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentencesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dr. Ames of the U.S. Geological Survey measured 3.5 cm.|It was small.",
                "They moved to the U.S.|The move was quick.",
                "J. R. Hale joined Acme Inc. in Jan. 2020.|He left.",
                "\"We won. Nobody expected it,\" she said.|Fans cheered.",
                "Das Gesetz gilt seit dem 4. März 2021, z.B. in Köln.|Es ist neu.",
                "El Sr. García llegó ayer.|¿Quién lo vio?",
                "金价上涨了3.5%。|银价下跌。",
                "the team lost .|the coach left ."
            })
    void splitsAtTheBars(String marked) {
        String text = marked.replace("|", " ");
        assertThat(Sentences.split(text).stream().map(span -> span.of(text))).containsExactly(marked.split("\\|", -1));
    }

    @Test
    void parsersNeverCrashAndEverySpanLiesOnItsText() {
        List<String> pieces = List.of(
                "$",
                "€",
                "4",
                "2024",
                "1,200",
                "3.5",
                "0",
                "99999999999999999999",
                "%",
                " ",
                " ",
                " ",
                " ",
                ".",
                ",",
                "-",
                "–",
                "/",
                ":",
                "\"",
                "“",
                "'",
                "(",
                ")",
                "Q3",
                "May",
                "million",
                "half",
                "a ",
                "one ",
                "about ",
                " to ",
                " and ",
                "from ",
                "rose ",
                "was ",
                "said ",
                "Halden ",
                "Dr.",
                "km",
                "年",
                "。",
                "😀",
                "\u00a0",
                "\n",
                "İ",
                "ß",
                "third ",
                "FY",
                ";",
                " but ");
        Random random = new Random(3);
        for (int i = 0; i < 1500; i++) {
            String text = Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                    .limit(random.nextInt(18))
                    .collect(Collectors.joining());
            Sentence sentence = Sentence.of(text);
            assertThat(Sentences.split(text).stream()
                            .map(span -> span.of(sentence.text()))
                            .collect(Collectors.joining())
                            .replaceAll("\\s", ""))
                    .isEqualTo(sentence.text().replaceAll("\\s", ""));
            sentence.quantities()
                    .forEach(quantity ->
                            assertThat(quantity.span().of(sentence.text())).isEqualTo(quantity.text()));
            sentence.periods()
                    .forEach(period ->
                            assertThat(period.span().of(sentence.text())).isEqualTo(period.text()));
            assertThat(Figures.in(sentence, null)).as(text).hasSameSizeAs(sentence.quantities());
            assertThat(sentence.grammar().clauses()).isNotEmpty();
            Facts.facetsOf(text)
                    .quotations()
                    .forEach(quotation -> assertThat(sentence.text()).contains(quotation));
        }
    }
}
