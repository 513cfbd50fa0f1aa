package allot.base.notation;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which people write one clause: 4.6, § 4.6, § 4 ust. 6. */
public final class ClauseNumbers {
    private static final Pattern UNIT = Pattern.compile(
            "§|\\b(?:par|paragraf|ust|ustęp|pkt|punkt|lit|litera|clause|section|paragraph|point)\\b",
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern SIGN = Pattern.compile("^§\\h*");
    private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}.,()]+");

    private ClauseNumbers() {}

    /** An id without the section sign that a caller may have given it. */
    public static String bare(String id) {
        return SIGN.matcher(id).replaceFirst("");
    }

    /** With one section sign. */
    public static String cited(String id) {
        return "§ " + bare(id);
    }

    /** The same for all of them. */
    public static String key(String citation) {
        String numbers = UNIT.matcher(citation.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return GAP.splitAsStream(numbers).filter(part -> !part.isEmpty()).collect(Collectors.joining("."));
    }
}
