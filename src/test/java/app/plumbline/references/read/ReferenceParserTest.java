package app.plumbline.references.read;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.bench.ReferenceParsingBench;
import app.plumbline.references.Author;
import app.plumbline.references.SharedData;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Lind, M. A., & van der Berg, Ö. (2019a). Tides? A survey. Sea Studies, 12(3), 141–158.            | Lind;van der Berg | Tides? A survey | 2019 | Sea Studies | 141-158
        3. Lind MA, Berg O, et al. Do tides matter? Sea Stud. 2019 Mar;12(3):141-58.                     | Lind;Berg | Do tides matter? | 2019 | Sea Stud | 141-58
        [4] M. A. Lind and O. Berg, “The “long” tide,” Sea Studies, vol. 12, no. 3, pp. 141–158, 2019.   | Lind;Berg | The “long” tide | 2019 | Sea Studies | 141-158
        Lind, Maren A., and Ola Berg. 2019. “Tides in the U.S. Navy.” Sea Studies 12 (3): 141–58.        | Lind;Berg | Tides in the U.S. Navy | 2019 | Sea Studies | 141-58
        Lind, M.A.; Berg, O. Tides of E. coli. Sea Stud. 2019, 12, 1941–1958.                            | Lind;Berg | Tides of E. coli | 2019 | Sea Stud | 1941-1958
        Lind, M. and Berg, O. (2019) ‘The sailors’ tide’, Sea Studies, 12(3), pp. 141–158.               | Lind;Berg | The sailors’ tide | 2019 | Sea Studies | 141-158
        Maren Lind, Ola Berg, and Li Wu. Deep tides. In Proceedings of Tides, pages 1-9, 2019.           | Lind;Berg;Wu | Deep tides | 2019 | Proceedings of Tides | 1-9
        M. Lind et al., “Tides,” Sea Studies, vol. 12, pp. 1–9, 2019. | Lind | Tides | 2019 | Sea Studies | 1-9
        Lind, M. Tides. Sea Studies 2019, 2014, 1–9. | Lind | Tides | 2019 | Sea Studies | 1-9
        Lind, M. (2019). Tides. Results from eight long winters. Sea Studies, 12(3), 1-9. | Lind | Tides. Results from eight long winters | 2019 | Sea Studies | 1-9
        World Tide Organization. (2019). "Slack water": a guide. *Sea Studies*, *12*, 1-9.               | World Tide Organization | "Slack water": a guide | 2019 | Sea Studies | 1-9
        M{\\"u}ller, J. and \\v{S}imek, P. (2019). Tides of {DNA}. Sea Studies, 12, 1--9.                | Müller;Šimek | Tides of DNA | 2019 | Sea Studies | 1-9
        """)
    void readsEachStyle(String entry, String families, String title, int year, String container, String pages) {
        Work work = ReferenceParser.parse(entry);
        assertThat(work.authors()).extracting(Author::family).containsExactly(families.split(";", -1));
        assertThat(work)
                .extracting(Work::title, Work::year, Work::container, Work::pages)
                .containsExactly(title, year, container, pages);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        doi:10.5555/AB.12.                               | 10.5555/ab.12
        https://doi.org/10.5555/ab. 2011.04-\u200b7      | 10.5555/ab.2011.04-7
        (https://dx.doi.org/10.5555/s01(97)110-0).       | 10.5555/s01(97)110-0
        [link](https://doi.org/10.5555/a_b%3C1%3E)       | 10.5555/a_b<1>
        DOI: 10.5555/ab12. PMID: 123456.                 | 10.5555/ab12
        doi:10.5555/ab12 (2019).                         | 10.5555/ab12
        """)
    void findsTheDoi(String ending, String doi) {
        assertThat(ReferenceParser.parse("Lind, M. (2019). Tides. Sea Studies, 1, 2. " + ending)
                        .doi())
                .isEqualTo(doi);
    }

    @Test
    void survivesAnyJumbleOfParts() {
        List<String> parts = List.of(
                "Lind",
                "M.",
                "A",
                ",",
                ".",
                " ",
                " ",
                "“",
                "”",
                "\"",
                "'",
                "(",
                ")",
                "2019",
                "et al",
                "and",
                "doi:",
                "10.5555/",
                "https://",
                "\\",
                "{",
                "*",
                "?",
                "-",
                "[1]",
                "%",
                "é",
                "\n",
                "In",
                ";",
                ":");
        Random random = new Random(3);
        for (int i = 0; i < 1500; i++) {
            String entry = Stream.generate(() -> parts.get(random.nextInt(parts.size())))
                    .limit(random.nextInt(25))
                    .collect(Collectors.joining());
            assertThat(ReferenceParser.parse(entry).title()).as(entry).doesNotContain("\n");
        }
        assertThat(ReferenceParser.parse("Lind, M., ".repeat(3000) + "& Berg, O. (2019). Tides. Sea Studies, 1, 2.")
                        .year())
                .isEqualTo(2019);
    }

    @Test
    void meetsItsTargetsOnRowsItWasNotTunedOn() throws IOException {
        List<JsonNode> rows = SharedData.rows("parsed_references.jsonl");
        assertThat(ReferenceParsingBench.share(rows, 1, "title", new ArrayList<>()))
                .isGreaterThanOrEqualTo(0.90);
        assertThat(ReferenceParsingBench.share(rows, 1, "year", new ArrayList<>()))
                .isGreaterThanOrEqualTo(0.97);
    }
}
