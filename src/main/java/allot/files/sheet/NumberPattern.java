package allot.files.sheet;

import allot.base.notation.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One section of a number format, such as {@code #,##0.00 "EUR"}.
 *
 * @param words what it prints beside the digits, such as a unit; {@link #TIME} for hours and minutes
 * @param thousands how many times it divides the number by 1,000 before showing it
 * @param decimals how many it shows; negative where it shows all
 * @param mask its literal text, with {@link #ZERO}, {@link #DIGIT} and {@link #VALUE} where the value goes
 */
public record NumberPattern(Cell.Type type, String words, int thousands, int decimals, String mask) {
    private static final char ZERO = '\1';
    private static final char DIGIT = '\2';
    private static final char VALUE = '\3';
    private static final String TIME = "h:mm";

    static final NumberPattern GENERAL = new NumberPattern(Cell.Type.NUMBER, "", 0, -1, String.valueOf(VALUE));

    private static final Pattern SECOND_FRACTION = Pattern.compile("(?<=s)[.,]0+");
    private static final Pattern WHOLE_VALUE = Pattern.compile("(?i)@|general|standard(owy)?");
    private static final Pattern SCALING = Pattern.compile("[0#?](,+)(?![0#?,])");
    private static final Pattern DECIMALS = Pattern.compile("\\.([0#?]*)");

    /** A token is a quoted text, an escaped character, a bracket, the word General or one character. */
    static NumberPattern of(List<String> tokens) {
        String codes = tokens.stream()
                .filter(token -> token.length() == 1 || token.matches("(?i)\\[[hms]+]"))
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        boolean general = tokens.stream().anyMatch(NumberPattern::isValue);
        if (!general && !SECOND_FRACTION.matcher(codes).replaceAll("").matches("(?s).*[0#?].*")) {
            if (codes.matches("(?s).*([dy]|mmm|rr).*")) {
                return new NumberPattern(Cell.Type.DAY, "", 0, -1, GENERAL.mask);
            }
            if (codes.matches("(?s).*[hs].*")) {
                return new NumberPattern(Cell.Type.NUMBER, TIME, 0, -1, GENERAL.mask);
            }
        }
        boolean exact = general || codes.matches("(?s).*([0#?] ?/ ?[0-9#?]*\\?|e[-+]).*");
        String mask = tokens.stream().map(token -> printed(token, exact)).collect(Collectors.joining());
        return new NumberPattern(
                codes.contains("%") ? Cell.Type.PERCENT : Cell.Type.NUMBER,
                Words.line(mask.replaceAll("[\1\2\3()+-]", " ")),
                SCALING.matcher(codes)
                        .results()
                        .mapToInt(commas -> commas.group(1).length())
                        .sum(),
                exact
                        ? -1
                        : DECIMALS.matcher(codes)
                                .results()
                                .mapToInt(found -> found.group(1).length())
                                .findFirst()
                                .orElse(0),
                exact && !general ? GENERAL.mask : mask);
    }

    /** Whether it prints nothing at all, as {@code ;;;} does. */
    boolean isBlank() {
        return mask.isBlank();
    }

    /** Whether the sheet shows this number rounded or divided. */
    public boolean alters(BigDecimal number) {
        return thousands > 0 || (decimals >= 0 && number.stripTrailingZeros().scale() > decimals);
    }

    /** The zeros that a format of nothing but zeros puts before a whole number. */
    String padded(String digits) {
        return decimals == 0 && mask.chars().allMatch(c -> c == ZERO)
                ? "0".repeat(Math.max(0, mask.length() - digits.length())) + digits
                : digits;
    }

    /** A whole number or a text among the format's own characters: 12 as P0012, or 345 as 00-345. */
    String around(String value) {
        if (mask.indexOf(VALUE) >= 0) {
            return mask.replace(String.valueOf(VALUE), value).strip();
        }
        int first = mask.replace(DIGIT, ZERO).indexOf(ZERO);
        if (first < 0 || decimals != 0 || thousands > 0 || !value.matches("[0-9]+")) {
            return value;
        }
        StringBuilder shown = new StringBuilder();
        int left = value.length();
        for (int at = mask.length() - 1; at >= 0; at--) {
            char code = mask.charAt(at);
            if (code != ZERO && code != DIGIT) {
                shown.insert(0, code);
            } else if (left > 0) {
                int from = at == first ? 0 : left - 1;
                shown.insert(0, value.substring(from, left));
                left = from;
            } else if (code == ZERO) {
                shown.insert(0, '0');
            }
        }
        return shown.toString().strip();
    }

    private static boolean isValue(String token) {
        return WHOLE_VALUE.matcher(token).matches();
    }

    private static String printed(String token, boolean exact) {
        if (isValue(token)) {
            return String.valueOf(VALUE);
        }
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '[' -> token.startsWith("[$") ? token.substring(2).replaceFirst("(?s)[-\\]].*", "") : "";
            case '0' -> String.valueOf(ZERO);
            case '#', '?' -> String.valueOf(DIGIT);
            case '_', '*', ',', '.', '%' -> "";
            case 'E', 'e', '/' -> exact ? "" : token;
            default -> token;
        };
    }
}
