package allot.access;

import allot.log.Chain;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;

/**
 * One spelling for each caller. Publishing needs a second person, so "Anna Nowak" must not become one by calling
 * herself "anna  NOWAK".
 */
final class CallerNames {
    static final int LENGTH = 200;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\x{34F}\\x{FE00}-\\x{FE0F}]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    private CallerNames() {}

    /** The service's own name is not, or a caller's entries in the log would pass for its. */
    static boolean isUsable(String name) {
        String tidy = tidy(name);
        return tidy.length() <= LENGTH
                && !key(tidy).isEmpty()
                && !key(tidy).equals(Chain.SERVICE)
                && !UNPRINTABLE.matcher(tidy).find();
    }

    /** The spelling under which the name was first seen; this one, if it is new. */
    static String register(Handle handle, String name) {
        handle.execute(
                "INSERT INTO callers (name_key, name) VALUES (?, ?) ON CONFLICT DO NOTHING", key(name), tidy(name));
        return handle.select("SELECT name FROM callers WHERE name_key = ?", key(name))
                .mapTo(String.class)
                .one();
    }

    private static String tidy(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    private static String key(String name) {
        String seen = UNSEEN.matcher(name).replaceAll("");
        return Normalizer.normalize(seen, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
