package allot.base.notation;

import java.util.List;
import java.util.Map;
import java.util.Set;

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
}
