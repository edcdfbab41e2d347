package app.plumbline.ui.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Contract;
import app.plumbline.model.Tier;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContractFieldsTest {
    @Test
    void aContractSurvivesTheForm() {
        Contract full = new Contract(
                List.of(new Contract.Entity("Halden, Inc.", List.of("Halden", "HLD"))),
                "FY2025",
                4,
                "revenue",
                "USD",
                "million",
                List.of(Tier.PRIMARY),
                List.of(".gov", "who.int"),
                List.of("forum.example"),
                90);

        assertThat(new ContractFields(full).toContract()).isEqualTo(full);
        assertThat(new ContractFields(Contract.NONE).toContract()).isEqualTo(Contract.NONE);
    }

    @Test
    void mistakesAreNamed() {
        ContractFields fields = new ContractFields(Contract.NONE);
        fields.maxAgeDays.set("a year");
        assertThatThrownBy(fields::toContract)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a year");

        fields.tiers.values().forEach(tier -> tier.set(false));
        assertThatThrownBy(fields::toContract).hasMessageContaining("at least one tier");
    }
}
