package allot.files.imports.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * One session, in złoty and shares. What a file does not give is null.
 *
 * @param price on the basis that was asked for; null for a session without trades
 */
record Quote(
        @Nullable BigDecimal price,
        @Nullable BigDecimal volume,
        @Nullable BigDecimal low,
        @Nullable BigDecimal high) {

    /** Far more decimals than a mean shows, so that it is in effect rounded once. */
    private static final int DECIMALS = 60;

    static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** Sites that adjust past prices for dividends and splits adjust the volumes too. */
    boolean isAdjusted() {
        return volume != null && volume.scale() > 0;
    }

    boolean hasPriceOf(Quote other) {
        return price == null ? other.price == null : other.price != null && price.compareTo(other.price) == 0;
    }

    boolean isOutOfRange() {
        return price != null
                && ((low != null && price.compareTo(low) < 0) || (high != null && price.compareTo(high) > 0));
    }
}
