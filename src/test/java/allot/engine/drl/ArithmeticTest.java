package allot.engine.drl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions that stored revisions call, which may never change their answers. */
class ArithmeticTest {

    @ParameterizedTest
    @CsvSource({
        "2011-04-24",
        "2013-03-31",
        "2018-04-01",
        "2019-04-21",
        "2025-04-20",
        "2038-04-25",
        "1981-04-19",
        "1954-04-18"
    })
    void easterSunday(LocalDate easter) {
        assertThat(Days.easterSunday(easter.getYear())).isEqualTo(easter);
    }

    @ParameterizedTest
    @CsvSource({
        "2011-01-01, 2011-09-30, 9, 273, 195",
        "2011-01-01, 2011-09-29, 8, 272, 194",
        "2011-01-02, 2011-01-31, 0, 30, 21",
        "2020-01-01, 2020-12-31, 12, 366, 262",
        "2020-01-01, 2020-01-01, 0, 1, 1",
        "2020-01-01, 2019-06-30, 0, 0, 0"
    })
    void bothEndsAreCounted(LocalDate first, LocalDate last, long months, long days, long weekdays) {
        assertThat(Days.fullMonthsFrom(first, last)).isEqualTo(months);
        assertThat(Days.daysFrom(first, last)).isEqualTo(days);
        assertThat(Days.weekdaysFrom(first, last)).isEqualTo(weekdays);
    }

    @Test
    void aProductIsExactAndRoundedOnce() {
        assertThat(Exact.roundDown(Exact.times(14_470_000L, new BigDecimal("0.045")), 10L))
                .isEqualTo(65_115);
        assertThat(Exact.percentage(new BigDecimal("0.80"), new BigDecimal("4.00")))
                .isEqualByComparingTo("20");
    }

    @Test
    void aQuotientThatDoesNotEndNeverEqualsAThreshold() {
        BigDecimal justAbove = new BigDecimal("3300000000000000000000000000001");
        BigDecimal justBelow = new BigDecimal("3299999999999999999999999999999");
        BigDecimal whole = new BigDecimal("3000000000000000000000000000000");
        assertThat(Exact.percentage(justAbove, whole)).isGreaterThan(BigDecimal.valueOf(110));
        assertThat(Exact.percentage(justBelow, whole)).isLessThan(BigDecimal.valueOf(110));
    }

    @Test
    void threeThirdsLeaveNothing() {
        BigDecimal hundred = BigDecimal.valueOf(100);
        BigDecimal three = BigDecimal.valueOf(3);
        assertThat(Exact.leftAfter(100L, List.of(hundred, hundred, hundred), List.of(three, three, three)))
                .isZero();
        assertThat(Exact.leftAfter(100L, List.of(hundred), List.of(three))).isEqualTo(66);
    }

    @Test
    void scaleDoesNotMakeANumberGreater() {
        assertThat(Exact.exceeds(new BigDecimal("3.00"), 3L)).isFalse();
        assertThat(Exact.exceeds(new BigDecimal("3.01"), 3L)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2023-09-30, 2023-09-30", "2023-09-29, 2023-06-30", "2023-10-01, 2023-09-30", "2024-01-02, 2023-12-31"})
    void theLatestQuarterEndMayBeTheDayItself(LocalDate day, LocalDate quarterEnd) {
        assertThat(Days.quarterEndBy(day)).isEqualTo(quarterEnd);
    }

    @ParameterizedTest
    @CsvSource({"1, 500", "2, 300", "3, 300", "4, 0"})
    void equalCountsEachTakeAPlace(long place, long count) {
        assertThat(Exact.nthLargest(List.of(300L, 0L, 500L, 300L), place)).isEqualTo(count);
    }
}
