package app.plumbline.ingest;

import static app.plumbline.ingest.Views.INGEST;
import static app.plumbline.ingest.Views.blocks;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Block;
import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CitationsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "It rose[1][2].|1,2",
                "It rose.[1-3]|1,2,3",
                "It rose[S1, S3].|S1,S3",
                "It rose[2, p. 14].|2",
                "It rose.¹²|12",
                "It rose<sup>1,2</sup>.|1,2",
                "It rose[^a].|a",
                "It rose【7†source】.|7",
                "It rose.【4:0†q3.pdf】|4:0",
                "It rose(Source 2).|Source 2",
                "It rose[q3.pdf].|q3.pdf",
                "It rose[[1]].|1",
                "It rose[Source: Annual report].|Annual report",
                "It rose(Berg et al., 2020; Lee & Kim 2019, p. 3).|Berg et al. 2020,Lee & Kim 2019",
                "It rose.[[3]](https://a.example)|3",
                "It rose.[3](https://a.example)|3",
                "It rose([a.example](https://a.example/x)).|a.example",
                "It rose(https://a.example/x_(y)).|https://a.example/x_(y)",
                "It rose\\[1\\].|1"
            })
    void findsMarkersAndKeepsThemOutOfTheProse(String text, String labels) {
        Content content = INGEST.parse(text);
        assertThat(String.join(",", Views.labels(content))).isEqualTo(labels);
        assertThat(blocks(content)).containsExactly("PARAGRAPH It rose.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It is 40 km² and 10³ kg.",
                "He said “it [the mill] rose [sic]” in [2024].",
                "It lies in [0, 1].",
                "It opened (March 2020).",
                "The film Heat (1995) won.",
                "Use `a[1]` here."
            })
    void leavesAloneWhatOnlyLooksLikeAMarker(String text) {
        assertThat(INGEST.parse(text).citations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "### Sources\n[1] Wire: https://w.example\n[2] Report: https://r.example",
                "**References:**\n\n1. [Wire](https://w.example)\n2. [Report](https://r.example)",
                "Quellen\n1) Wire, https://w.example\n2) Report, https://r.example.",
                "[1]: https://w.example\n[2]: https://r.example",
                "[1] Wire https://w.example\n[2] Report https://r.example"
            })
    void resolvesThroughTheSourceList(String list) {
        Content content = INGEST.parse("It rose [2][1].\n\n" + list);
        assertThat(content.citations())
                .extracting(Citation::url)
                .containsExactly("https://r.example", "https://w.example");
        assertThat(content.blocks())
                .filteredOn(block -> block.kind() == Block.Kind.REFERENCE)
                .hasSize(2);
        assertThat(content.blocks())
                .filteredOn(block -> block.kind() == Block.Kind.PARAGRAPH)
                .hasSize(1);
    }

    @Test
    void eachSectionMayHaveItsOwnList() {
        assertThat(INGEST.parse(
                                "# A\nOne [1].\n## Sources\n1. https://a.example\n# B\nTwo [1].\n## Sources\n1. https://b.example")
                        .citations())
                .extracting(Citation::url)
                .containsExactly("https://a.example", "https://b.example");
    }

    @Test
    void resolvesFootnotesAndAuthorYear() {
        Content content = INGEST.parse("""
                Berg (2020b) saw it rise.[^n] It fell (Berg, 2020a).

                [^n]: Annual report, https://r.example

                # Bibliography

                Berg, A. (2020a). Falls. doi:10.1000/fall

                Berg, A. (2020b). Rises. https://doi.org/10.1000/rise
                """);
        assertThat(content.citations().subList(0, 3))
                .extracting(Citation::url)
                .containsExactly("https://doi.org/10.1000/rise", "https://r.example", "https://doi.org/10.1000/fall");
        assertThat(blocks(content).get(0)).isEqualTo("PARAGRAPH Berg saw it rise. It fell .");
    }

    @Test
    void statementsUnderASourcesHeadingAreStillChecked() {
        assertThat(blocks(INGEST.parse("## Sources\n\n- Coal provides 30% of power.\n\nWind was second in 2024.")))
                .containsExactly(
                        "HEADING Sources",
                        "LIST_ITEM Coal provides 30% of power.",
                        "PARAGRAPH Wind was second in 2024.");
        assertThat(blocks(INGEST.parse("It rose [1].\n\n[1] Revenue was $4 million.")))
                .last()
                .asString()
                .startsWith("PARAGRAPH");
    }
}
