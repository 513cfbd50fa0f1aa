package allot.files.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25.000.000      | 25000000 | NONE
            25,000,000.50   | 25000000.5 | NONE
            1.250,25 zł     | 1250.25  | ZLOTY
            1\u00a0250,25   | 1250.25  | NONE
            PLN 4.80        | 4.8      | ZLOTY
            0.415           | 0.415    | NONE
            12,5%           | 12.5     | PERCENT
            1.250 %         | 1.25     | PERCENT
            2,5 mln zł      | 2500000  | ZLOTY
            −3              | -3       | NONE
            1,5E+3          | 1500     | NONE
            """)
    void readsANumber(String typed, String value, Numbers.Unit unit) {
        assertThat(Numbers.read(typed, Numbers.Mark.UNKNOWN).value().toPlainString())
                .isEqualTo(value);
        assertThat(Numbers.read(typed, Numbers.Mark.UNKNOWN).unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250     | ambiguous-number | Write 1250 or 1.25.
            66,667    | ambiguous-number | Write 66667 or 66,6670.
            12 34     | not-a-number     | is not a number
            1.2.3     | not-a-number     | is not a number
            120²      | not-a-number     | is not a number
            4 EUR     | not-a-number     | is not a number
            1e999     | not-a-number     | too many digits
            """)
    void refusesANumber(String typed, String code, String cause) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Numbers.read(typed, Numbers.Mark.UNKNOWN));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal).hasMessageContaining(cause);
    }

    @Test
    void otherNumbersSettleTheDecimalMark() {
        assertThat(Numbers.markOf(Stream.of("1,250", "87,5", "3"))).isEqualTo(Numbers.Mark.COMMA);
        assertThat(Numbers.markOf(Stream.of("1.5", "87,5"))).isEqualTo(Numbers.Mark.UNKNOWN);
        assertThat(Numbers.read("1,250", Numbers.Mark.COMMA).value()).isEqualByComparingTo("1.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2011-09-30",
                "30.09.2011",
                "30.9.2011 r.",
                "30/09/2011",
                "9/30/2011",
                "20110930",
                "30 września 2011 roku",
                "30 WRZESNIA 2011",
                "30 IX 2011",
                "30-Sep-2011",
                "September 30th, 2011",
                "piątek, 30 września 2011",
                "2011-09-30 00:00:00"
            })
    void readsADay(String typed) {
        assertThat(Dates.read(typed)).isEqualTo(LocalDate.of(2011, 9, 30));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2012             | ambiguous-day | Write 2012-04-03 or 2012-03-04.
            2012-02-30             | not-a-day     | The calendar has no day
            30.09.11               | not-a-day     | four digits
            2011-09-30T23:00+02:00 | not-a-day     | its zone
            30.09.0211             | not-a-day     | from 1900
            """)
    void refusesADay(String typed, String code, String cause) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Dates.read(typed));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal).hasMessageContaining(cause);
    }

    @Test
    void otherDaysSettleTheOrder() {
        assertThat(Dates.read("03/04/2012", Dates.orderOf(Stream.of("03/04/2012", "9/30/2011"))))
                .isEqualTo(LocalDate.of(2012, 3, 4));
        assertThat(Dates.orderOf(Stream.of("30/9/2011", "9/30/2011"))).isEqualTo(Dates.Order.UNKNOWN);
    }
}
