package app.plumbline.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.plumbline.model.Quantity;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            It cost $4.2 billion.|$4.2 billion|4.2e9|USD|EXACT
            It cost €45m to build.|€45m|45e6|EUR|EXACT
            The wall is 45m high.|45m|45|m|EXACT
            More than 3,000 homes flooded.|More than 3,000|3000|''|MORE_THAN
            Nearly two hundred and fifty came.|Nearly two hundred and fifty|250|''|NEARLY
            About a third of them left.|About a third|33.333|%|ABOUT
            One in five failed.|One in five|20|%|EXACT
            Rates rose 25 basis points.|25 basis points|0.25|pp|EXACT
            It took two and a half hours.|two and a half hours|2.5|h|EXACT
            It fell to -4 °C.|-4 °C|-4|°C|EXACT
            Between 5 and 7 million live there.|5 and 7 million|5e6|''|RANGE
            Der Umsatz stieg auf 1.234,5 Millionen Euro.|1.234,5 Millionen Euro|1234.5e6|EUR|EXACT
            La inflación fue del 3,5 por ciento.|3,5 por ciento|3.5|%|EXACT
            收入达到42亿美元。|42亿美元|4.2e9|USD|EXACT
            About 2000 people marched.|About 2000|2000|''|ABOUT
            The fee is not more than $50.|not more than $50|50|USD|AT_MOST
            The levy is no higher than 5%.|no higher than 5%|5|%|AT_MOST
            The fine is not to exceed $500.|not to exceed $500|500|USD|AT_MOST
            The reserve must not be below $2 million.|not be below $2 million|2e6|USD|AT_LEAST
            It leaves at 2:35 p.m. daily.|2:35 p.m|875|clock|EXACT
            """)
    void readsOneQuantity(String sentence, String text, double value, String unit, Quantity.Bound bound) {
        assertThat(Quantities.in(sentence)).singleElement().satisfies(quantity -> {
            assertThat(quantity.text()).isEqualTo(text);
            assertThat(quantity.value()).isCloseTo(value, within(0.001));
            assertThat(quantity.unit()).isEqualTo(unit);
            assertThat(quantity.bound()).isEqualTo(bound);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COVID-19 spread in 2020.",
                "The A320 uses 5G.",
                "One of the best.",
                "Order 7731 has shipped.",
                "It opened on 4 March 2021."
            })
    void namesAndDatesAreNoQuantities(String sentence) {
        assertThat(Quantities.in(sentence)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $4.2 billion|$4,187 million|AGREES
            $4.3 billion|$4,187 million|CONFLICTS
            $4,187 million|$4.2 billion|OVERSTATES
            3.5%|35%|CONFLICTS
            8,000|8,012|AGREES
            8,000|8,400|CONFLICTS
            40|44|CONFLICTS
            more than 500|nearly 500|CONFLICTS
            more than 900|more than 500|OVERSTATES
            40%|up to 40%|OVERSTATES
            about 100|108|AGREES
            about 95.87%|95.83%|CONFLICTS
            16 km|10 miles|AGREES
            20 °C|68 °F|AGREES
            €45 million|$45 million|CONFLICTS
            2%|2 percentage points|CONFLICTS
            """)
    void comparesByRoundingAndBounds(String claimed, String stated, Amounts.Relation relation) {
        assertThat(Amounts.relate(
                        Quantities.in(claimed).get(0), Quantities.in(stated).get(0)))
                .isEqualTo(relation);
    }

    @Test
    void anyFormattedAmountReadsBack() {
        Random random = new Random(11);
        for (int i = 0; i < 300; i++) {
            double value = random.nextInt(100_000_000) / 100.0;
            assertThat(Quantities.in(String.format(Locale.US, "It cost $%,.2f in all.", value))
                            .get(0)
                            .value())
                    .isEqualTo(value);
            assertThat(Quantities.in(
                                    String.format(Locale.GERMANY, "Das hat mit der Steuer %,.2f Euro gekostet.", value))
                            .get(0)
                            .value())
                    .isEqualTo(value);
        }
    }
}
