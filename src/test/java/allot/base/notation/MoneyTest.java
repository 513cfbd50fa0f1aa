package allot.base.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GBP | £4 | 4
            GBP | -£4.50 | -4.50
            GBP | 1 200 GBP | 1 200
            USD | $ 100,000.25 | 100,000.25
            GBP | €4 | €4
            GBP | 4 mln | 4 mln
            GBP | £4 EUR | £4 EUR
            """)
    void onlyTheCurrencysOwnSignIsTakenOff(String currency, String typed, String left) {
        assertThat(Money.without(currency, typed)).isEqualTo(left);
    }
}
