package app.plumbline.ingest;

import static app.plumbline.ingest.Views.INGEST;
import static app.plumbline.ingest.Views.captions;
import static app.plumbline.ingest.Views.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Content;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void readsAMarkdownTableWithItsCaption() {
        Content content = INGEST.parse(
                "Results (in millions of dollars)\n\n| Segment | 2024 | 2023 |\n|---|--:|--:|\n| **Paper** | 12 [1] | 10 |\n| Pulp | | 7 |");
        assertThat(rows(content)).containsExactly("Segment=Paper; 2024=12; 2023=10", "Segment=Pulp; 2023=7");
        assertThat(captions(content)).containsOnly("Results (in millions of dollars)");
        assertThat(Views.labels(content)).containsExactly("1");
    }

    @Test
    void mendsLoneSignsUnderStackedHeaders() {
        Content content = INGEST.parseSource("""
                | Three Months Ended June 30, | Six Months Ended June 30, |
                | (in thousands) | 2024 | 2023 | 2024 | 2023 |
                | Sales: |
                | Paper | $ | 311 | $ | ( 299 | ) | $ | 619 | $ | — |
                | Margin | 4.1 | % | 3.9 | % | 4.0 | % | ( 2 | )% |
                """);
        assertThat(rows(content))
                .containsExactly(
                        "Paper; Three Months Ended June 30, 2024=$311; Three Months Ended June 30, 2023=$(299); Six Months Ended June 30, 2024=$619; Six Months Ended June 30, 2023=$—",
                        "Margin; Three Months Ended June 30, 2024=4.1%; Three Months Ended June 30, 2023=3.9%; Six Months Ended June 30, 2024=4.0%; Six Months Ended June 30, 2023=(2)%");
        assertThat(captions(content)).containsOnly("(in thousands); Sales");
    }

    @Test
    void takesAUnitNoteFromInsideTheTable() {
        Content content = INGEST.parseSource(
                "| December 31 |\n| 2024 | 2023 |\n| (thousands) |\n| Paper | $ | 10 | $ | 11 |\n| Pulp | 3 | 4 |");
        assertThat(rows(content))
                .containsExactly(
                        "Paper; December 31 2024=$10; December 31 2023=$11",
                        "Pulp; December 31 2024=3; December 31 2023=4");
        assertThat(captions(content)).containsOnly("(thousands)");
    }

    @Test
    void aNewRowOfYearsStartsANewTable() {
        assertThat(rows(INGEST.parseSource(
                        "| | 2024 | 2023 | 2022 |\n| Interest | 1 | 2 | 3 |\n| | 2021 | 2020 |\n| Stock | 4 | 5 |")))
                .containsExactly("Interest; 2024=1; 2023=2; 2022=3", "Stock; 2021=4; 2020=5");
    }

    @Test
    void aHeaderThatHangsDownBesideTheYearsKeepsItsColumn() {
        assertThat(
                        rows(
                                INGEST.parseSource(
                                        "| Year Ended | $ Change | % Change |\n| 2024 | 2023 |\n| Sales | 12 | 10 | 2 | 20 | % |\n| Other | 5 | 5 |")))
                .containsExactly(
                        "Sales; Year Ended 2024=12; Year Ended 2023=10; Year Ended $ Change=2; Year Ended % Change=20%",
                        "Other; Year Ended 2024=5; Year Ended 2023=5");
    }

    @Test
    void aValueThatCouldBelongToEitherYearGetsNeither() {
        assertThat(rows(INGEST.parseSource("| 2024 | 2023 |\n| Sales | 12 | 10 |\n| Grant | 7 |\n| 19 | 10 |")))
                .containsExactly("Sales; 2024=12; 2023=10", "Grant; 7", "; 2024=19; 2023=10");
    }

    @Test
    void sharesAndAmountsStandUnderTheirClassOfStock() {
        assertThat(
                        rows(
                                INGEST.parseSource(
                                        "| Common Stock | RetainedEarnings | Total |\n| Shares | Amount |\n| Balance | 496 | $ | 5 | (A) | $ | 40 | $ | 45 |")))
                .containsExactly(
                        "Balance; Common Stock Shares=496; Common Stock Amount=$5; Retained Earnings=$40; Total=$45");
    }

    @Test
    void yearsAsValuesAreNotHeaders() {
        assertThat(rows(INGEST.parseSource("| Mill | Founded |\n| Halden | 1931 |\n| Moss | 1928 |")))
                .containsExactly("Mill=Halden; Founded=1931", "Mill=Moss; Founded=1928");
    }

    @Test
    void bulletsLaidOutAsATableAreListItems() {
        assertThat(Views.blocks(INGEST.parseSource("| • | We may lose money. |\n| • | We have debt. |")))
                .containsExactly("LIST_ITEM We may lose money.", "LIST_ITEM We have debt.");
    }
}
