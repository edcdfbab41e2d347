package app.plumbline.language;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Period;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in Q3 2024|2024|7|9|0
            in the third quarter of 2024|2024|7|9|0
            for 3Q24|2024|7|9|0
            in H1 FY25|2025|1|6|0
            on the twenty-first of May 2019|2019|5|5|21
            am 4. März 2021|2021|3|3|4
            el 4 de marzo de 2021|2021|3|3|4
            于2021年3月4日|2021|3|3|4
            since Sept. 2020|2020|9|9|0
            in May|0|5|5|0
            """)
    void readsPeriods(String text, int year, int firstMonth, int lastMonth, int day) {
        assertThat(Periods.in(text))
                .singleElement()
                .extracting(Period::year, Period::firstMonth, Period::lastMonth, Period::day)
                .containsExactly(year, firstMonth, lastMonth, day);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Theresa May may march.", "It costs $2000.", "It rises 1900 metres.", "About 2000 came."})
    void findsNoneInLookalikes(String text) {
        assertThat(Periods.in(text)).isEmpty();
    }

    @Test
    void everySpellingOfADateReadsTheSame() {
        Random random = new Random(5);
        for (int i = 0; i < 100; i++) {
            LocalDate date = LocalDate.ofEpochDay(random.nextInt(40_000) - 20_000);
            for (String pattern : List.of(
                    "yyyy-MM-dd",
                    "d MMMM yyyy",
                    "MMMM d, yyyy",
                    "MMM d yyyy",
                    "dd.MM.yyyy",
                    "M/d/yyyy",
                    "d-MMM-yyyy")) {
                String text = date.format(DateTimeFormatter.ofPattern(pattern, Locale.US));
                assertThat(Periods.in("It opened on " + text + "."))
                        .as(text)
                        .singleElement()
                        .extracting(Period::year, Period::firstMonth, Period::day)
                        .containsExactly(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
            }
        }
    }

    @Test
    void aFiscalQuarterMovesToItsCalendarMonths() {
        assertThat(Times.onCalendar(Periods.in("Q1 FY2025").get(0), 10))
                .extracting(Period::year, Period::firstMonth, Period::lastMonth)
                .containsExactly(2024, 10, 12);
    }
}
