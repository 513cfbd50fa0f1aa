package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.files.sheet.Measure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a file counts turnover in. The exchange's own export is in thousands, and does not say so. */
enum TurnoverUnit {
    MILLIONS(6, "in millions of złoty", "w milionach złotych"),
    THOUSANDS(3, "in thousands of złoty", "w tysiącach złotych"),
    ZLOTY(0, "in złoty", "w złotych");

    /** About half-way, as factors go, between one unit and the next. */
    private static final BigDecimal LEEWAY = BigDecimal.valueOf(32);

    private final int zeros;

    private final String en;
    private final String pl;

    TurnoverUnit(int zeros, String en, String pl) {
        this.zeros = zeros;

        this.en = en;
        this.pl = pl;
    }

    static Optional<TurnoverUnit> stated(Measure stated) {
        return stated.zeros() == 0 && stated.currencies().isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(unit -> unit.zeros == stated.zeros() || unit == ZLOTY)
                        .findFirst();
    }

    int zeros() {
        return zeros;
    }

    /** The unit nearest to the median of the factors by which turnover falls short of price times volume. */
    static Optional<TurnoverUnit> fitting(List<BigDecimal> factors) {
        return factors.stream()
                .sorted()
                .skip(factors.size() / 2)
                .findFirst()
                .map(median -> Stream.of(values())
                        .filter(unit -> median.multiply(LEEWAY).compareTo(unit.inZloty(BigDecimal.ONE)) >= 0)
                        .findFirst()
                        .orElse(ZLOTY));
    }

    BigDecimal inZloty(BigDecimal turnover) {
        return turnover.movePointRight(zeros);
    }

    Bilingual words() {
        return new Bilingual(en, pl);
    }
}
