package allot.web.imports;

import allot.base.notation.Words;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether quotes may be a company's. A plan does not state its ticker, so the answer can only raise a doubt. */
final class Instruments {
    private static final Pattern ISIN = Pattern.compile("[a-z]{2}[a-z0-9]{9}[0-9]");

    private Instruments() {}

    /** Exchanges shorten a name by leaving letters out, in a ticker and often within an ISIN too. */
    static boolean mayBeOf(String instruments, String company) {
        String name = letters(company);
        return Stream.of(instruments.split(",", -1))
                .map(instrument -> instrument.strip().toLowerCase(Locale.ROOT))
                .map(instrument -> ISIN.matcher(instrument).matches() ? instrument.substring(2) : instrument)
                .map(instrument -> letters(instrument.replaceFirst("\\.[a-z]{2}$", "")))
                .anyMatch(shortened -> isShortFor(shortened, name));
    }

    private static boolean isShortFor(String shortened, String name) {
        int at = -1;
        for (int i = 0; i < shortened.length(); i++) {
            at = name.indexOf(shortened.charAt(i), at + 1);
            if (at < 0 || (i == 0 && at > 0)) {
                return false;
            }
        }
        return !shortened.isEmpty();
    }

    private static String letters(String text) {
        return Words.plain(text).replaceAll("[^a-z]", "");
    }
}
