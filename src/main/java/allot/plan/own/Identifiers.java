package allot.plan.own;

import allot.base.Sha256;
import allot.base.notation.Words;
import allot.plan.formula.Keyword;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The ids and JSON fields that follow from a lawyer's names. Stored plans depend on them, so they never change. */
public final class Identifiers {
    private static final int LONGEST = 50;
    private static final Pattern APART = Pattern.compile("[^a-z0-9]+");

    /** Rule ids start with a table's id or with one of these. */
    private static final Set<String> NO_TABLES = Set.of(
            "steps",
            "readings",
            "totals",
            "own-steps",
            "own-allocation",
            "own-decision",
            "fixed-holidays",
            "easter-holidays");

    private Identifiers() {}

    /** "Peer TSR" is {@code peerTsr}. */
    public static String field(String name) {
        if (name.matches("[a-z][A-Za-z0-9]*")) {
            return name;
        }
        StringBuilder field = new StringBuilder();
        words(name).forEach(word -> field.append(field.isEmpty() ? word : capitalised(word)));
        return field.isEmpty() ? "value" + Sha256.of(name).substring(0, 6) : field.toString();
    }

    public static String kind(String name) {
        return Keyword.ALLOCATION.matches(name) ? Keyword.ALLOCATION.en() : slug(name);
    }

    public static String table(String title) {
        return NO_TABLES.contains(slug(title)) ? slug(title) + "-table" : slug(title);
    }

    public static String slug(String name) {
        String slug = String.join("-", words(name));
        String mark = Sha256.of(Words.plain(name)).substring(0, 6);
        return slug.isEmpty() ? mark : slug.length() > LONGEST ? slug.substring(0, LONGEST) + mark : slug;
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static List<String> words(String name) {
        return APART.splitAsStream(Words.plain(name).replaceAll("['’]", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
