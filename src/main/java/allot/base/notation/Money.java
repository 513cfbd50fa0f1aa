package allot.base.notation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signs by which people write a currency. */
public final class Money {
    public static final String ZLOTY = "PLN";

    private static final Map<String, List<String>> SIGNS = Map.of(
            ZLOTY,
            List.of("zl", "zloty", "zlotys", "zlote", "zlotych"),
            "EUR",
            List.of("€", "euro"),
            "GBP",
            List.of("£"));

    private static final Pattern SIGNED =
            Pattern.compile("([-−]?)([\\p{L}\\p{Sc}]{0,5})\\h?([-−]?[0-9][0-9\\h.,]{0,60}?)\\h?([\\p{L}\\p{Sc}]{0,5})");

    private Money() {}

    /** What follows an amount in that ISO currency. A dollar sign would not say whose dollars. */
    public static String sign(String currency) {
        return currency.equals(ZLOTY) ? "zł" : currency;
    }

    public static boolean isSignOf(String typed, String currency) {
        String sign = Words.plain(typed);
        return sign.equalsIgnoreCase(currency)
                || SIGNS.getOrDefault(currency, List.of()).contains(sign)
                || (sign.equals("$")
                        && Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD").contains(currency));
    }

    /** An amount without a sign of that currency before or after it. Any other sign stays, for the reader to refuse. */
    public static String without(String currency, String typed) {
        Matcher parts = SIGNED.matcher(typed);
        return parts.matches() && isSignOf(parts.group(2) + parts.group(4), currency)
                ? parts.group(1) + parts.group(3)
                : typed;
    }
}
