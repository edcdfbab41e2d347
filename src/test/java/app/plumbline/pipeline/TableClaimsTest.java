package app.plumbline.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.ClaimResult;
import app.plumbline.model.Verdict;
import org.junit.jupiter.api.Test;

class TableClaimsTest {
    private static final String TABLES = """
            ## Orla

            | | 2006 € | 2007 € |
            |---|---|---|
            | Gross Income | 17,542 | 18,100 |
            | Levies | 437 | 0 |

            ## Tavish

            | | 2006 € | 2007 € |
            |---|---|---|
            | Gross Income | 24,960 | 25,300 |
            | Levies | 499 | 12 |

            ## Climate

            | Town | July (°C) | July (°F) |
            |---|---|---|
            | Halden | 14/7 | 58/45 |
            """;

    @Test
    void tablesThatCopyTheirSourceRaiseNoFlag() {
        assertThat(Checks.check(TABLES, TABLES).claims()).hasSize(10).noneMatch(ClaimResult::flagged);
    }

    @Test
    void aValueFromTheTwinTableOrTheOtherYearIsNotSupported() {
        String draft = TABLES.replace("17,542", "24,960").replace("| 499 | 12 |", "| 12 | 499 |");

        assertThat(Checks.check(draft, TABLES).claims())
                .filteredOn(claim -> claim.verdict() != Verdict.SUPPORTED)
                .extracting(claim -> claim.claim().statement())
                .containsExactly(
                        "Orla: Gross Income in 2006: €24,960",
                        "Tavish: Levies in 2006: €12",
                        "Tavish: Levies in 2007: €499");
    }

    @Test
    void aCellsOwnCurrencyOutranksAPercentageInItsHeader() {
        String table = "| Range | 50% | 100% |\n|---|---|---|\n| Gold | $1,483 | $1,921 |\n";

        assertThat(Checks.check(table, table).claims())
                .extracting(claim -> claim.claim().statement())
                .containsExactly("Gold 50%: $1,483", "Gold 100%: $1,921");
    }

    @Test
    void numbersThatOnlyNameSomethingAreNoConflictWithinADraft() {
        String draft =
                "The FAA rule is in 14 CFR 25.1585. The FAA rule is in 14 CFR 25.1581. Halden's chart is in figure 3. Halden's chart is in figure 5.";

        assertThat(Checks.check(draft, draft).claims()).isNotEmpty().noneMatch(ClaimResult::flagged);
    }
}
