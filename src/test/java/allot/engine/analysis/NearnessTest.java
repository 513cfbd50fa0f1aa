package allot.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearnessTest {
    private static final String PROFIT = "/results/0/netProfit";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4900000     | 5000000 -> 50000
            -250000.5   | 5000000 -> 50000
            5000000     | 5000100 -> 50001, 4999999.99 -> 0
            6000000     | 6000100 -> 60001, 5999999.99 -> 59999, 4999999.99 -> 0
            12000000    | 9999999.99 -> 99999, 4999999.99 -> 0
            5000000.125 | 5000100 -> 50001, 4999999.999 -> 0
            """)
    void findsEachSideToTheAmountsOwnPrecision(String netProfit, String expected) {
        assertThat(listed(Case.ofFourthPlan(netProfit).thresholds(PROFIT))).isEqualTo(expected);
    }

    @Test
    void saysItInBothLanguages() {
        Threshold threshold = Case.ofFourthPlan("4900000").thresholds(PROFIT).get(0);

        assertThat(threshold.rules()).containsExactly("pool-size/enough");
        assertThat(threshold.message().en().replace('\u00a0', ' '))
                .isEqualTo(
                        "Net profit, 2025: 100,000 zł more (5,000,000 zł) would have released 50,000 warrants instead of 0.");
        assertThat(threshold.message().pl().replace('\u00a0', ' '))
                .isEqualTo(
                        "Zysk netto, 2025: przy wartości wyższej o 100 000 zł (5 000 000 zł) wynik to 50 000 warrantów zamiast 0.");
    }

    static String listed(List<Threshold> thresholds) {
        return thresholds.stream()
                .map(threshold -> threshold.value().toPlainString() + " -> " + threshold.released())
                .collect(Collectors.joining(", "));
    }
}
