package allot.web.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentsTest {
    @ParameterizedTest
    @CsvSource({
        "WISŁA, true",
        "WSL, true",
        "wsl.pl, true",
        "PLWISLA00011, true",
        "'X1, WISLA', true",
        "ODRA, false",
        "ISLA, false",
        "WIELTON, false",
        "123, false"
    })
    void quotesAreTheCompanysWhereTheirNameShortensItsOwn(String instrument, boolean may) {
        assertThat(Instruments.mayBeOf(instrument, "Wisła Przykładowa S.A.")).isEqualTo(may);
    }
}
