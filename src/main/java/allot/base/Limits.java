package allot.base;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;

/** The limits on facts that callers are promised. They may be raised, never lowered. */
public final class Limits {
    public static final int BODY_BYTES = 2 * 1024 * 1024;
    public static final int NESTING = 32;
    public static final int LIST_ITEMS = 5000;

    /** Whole digits and decimals together stay under FEEL's 34, so that a sum of two facts is always exact. */
    public static final int WHOLE_DIGITS = 13;

    public static final int DECIMALS = 20;
    public static final int SIGNIFICANT_DIGITS = 24;

    private Limits() {}

    /** Reads a stream to its end, or refuses as soon as it passes the limit. */
    public static byte[] read(InputStream in, int mostBytes) throws IOException {
        byte[] bytes = in.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw tooLarge(mostBytes);
        }
        return bytes;
    }

    public static Refusal tooLarge(int mostBytes) {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                "too-large",
                Bilingual.of(
                        "The limit is %s bytes.",
                        "Limit w bajtach wynosi %s.", Bilingual.in(language -> language.number(mostBytes))));
    }

    /** Looks only at precision and scale, so an enormous exponent costs nothing. */
    public static boolean allow(BigDecimal number) {
        if ((long) number.precision() - number.scale() > WHOLE_DIGITS) {
            return false;
        }
        BigDecimal bare = number.stripTrailingZeros();
        return bare.scale() <= DECIMALS && bare.precision() <= SIGNIFICANT_DIGITS;
    }
}
