package allot.base.notation;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a number as people type it, in Polish or English, and refuses one that could mean two things. */
public final class Numbers {
    private static final int LONGEST = 120;
    private static final Pattern NUMBER = Pattern.compile("(?<sign>[-+]?) ?(?<currency>(?:zl|pln) ?)?"
            + "(?<digits>[.,]?[0-9](?:[0-9 .,']*[0-9])?)(?:e(?<exponent>[-+]?[0-9]{1,3}))?"
            + " ?(?:(?<scale>tys|mln|mld)\\.?)? ?(?<unit>%|proc\\.?|zl\\.?|zlotych|pln)?");
    private static final Pattern WHOLE = Pattern.compile("[0-9]*|[1-9][0-9]{0,2}([ .,'])[0-9]{3}(\\1[0-9]{3})*");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Map<String, Integer> SCALES = Map.of("tys", 3, "mln", 6, "mld", 9);

    /** What is known of the decimal mark from outside the number itself. */
    public enum Mark {
        /** {@code 1.250} is refused. */
        UNKNOWN,
        /** {@code 1.250} is one and a quarter, and {@code 1,250} is refused. */
        POINT,
        /** {@code 1,250} is one and a quarter, and {@code 1.250} is refused. */
        COMMA,
        /** Both are one and a quarter, since the number cannot be in thousands: a percentage, say. */
        EITHER,
        /** Both are 1250, since the number cannot have decimals. */
        NEITHER
    }

    public enum Unit {
        NONE,
        PERCENT,
        ZLOTY
    }

    /** A number without trailing zeros, and the unit typed with it. The value of {@code 12,5%} is 12.5. */
    public record Reading(BigDecimal value, Unit unit) {}

    private Numbers() {}

    /** Refuses with {@code not-a-number} or {@code ambiguous-number}, and a detail that can stand by the field. */
    public static Reading read(String typed, Mark mark) {
        Matcher parts = parts(typed);
        if (!parts.matches()) {
            throw notANumber(typed);
        }
        Unit unit = unit(parts, typed);
        boolean small = unit == Unit.PERCENT || parts.group("exponent") != null;
        BigDecimal value = digits(parts.group("digits"), small ? Mark.EITHER : mark, typed)
                .scaleByPowerOfTen(Integer.parseInt(Objects.requireNonNullElse(parts.group("exponent"), "0")))
                .scaleByPowerOfTen(SCALES.getOrDefault(Objects.requireNonNullElse(parts.group("scale"), ""), 0))
                .stripTrailingZeros();
        if (!Limits.allow(value)) {
            throw refusal(
                    "not-a-number",
                    Bilingual.of(
                            "\"%s\" has too many digits: at most %s before the decimal mark, %s after it, and %s in all.",
                            "„%s” ma za dużo cyfr: najwyżej %s przed przecinkiem, %s po nim i %s łącznie.",
                            Spelling.shortened(typed),
                            Limits.WHOLE_DIGITS,
                            Limits.DECIMALS,
                            Limits.SIGNIFICANT_DIGITS));
        }
        value = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
        return new Reading(parts.group("sign").equals("-") ? value.negate() : value, unit);
    }

    /** The mark that the unambiguous numbers among these agree on. */
    public static Mark markOf(Stream<String> typed) {
        Set<Mark> marks = typed.map(Numbers::parts)
                .filter(Matcher::matches)
                .map(parts -> parts.group("digits"))
                .filter(digits ->
                        decimalMark(digits) >= 0 && !AMBIGUOUS.matcher(digits).matches())
                .map(digits -> digits.charAt(decimalMark(digits)) == '.' ? Mark.POINT : Mark.COMMA)
                .collect(Collectors.toSet());
        return marks.size() == 1 ? marks.iterator().next() : Mark.UNKNOWN;
    }

    /** Whether it is written like a number, ambiguous or not. */
    public static boolean resembles(String typed) {
        return parts(typed).matches();
    }

    private static Matcher parts(String typed) {
        return NUMBER.matcher(typed.length() > LONGEST ? "" : Words.plain(typed).replace('’', '\''));
    }

    private static Unit unit(Matcher parts, String typed) {
        String after = parts.group("unit");
        boolean before = parts.group("currency") != null;
        if (after == null) {
            return before ? Unit.ZLOTY : Unit.NONE;
        }
        if (before) {
            throw notANumber(typed);
        }
        return after.equals("%") || after.startsWith("proc") ? Unit.PERCENT : Unit.ZLOTY;
    }

    private static BigDecimal digits(String digits, Mark mark, String typed) {
        int at = decimalMark(digits);
        if (AMBIGUOUS.matcher(digits).matches()) {
            if (mark == Mark.NEITHER) {
                at = -1;
            } else if (mark != Mark.EITHER && mark != (digits.charAt(at) == '.' ? Mark.POINT : Mark.COMMA)) {
                throw ambiguous(digits, typed);
            }
        }
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        if (!WHOLE.matcher(whole).matches() || !fraction.matches("[0-9]*")) {
            throw notANumber(typed);
        }
        return new BigDecimal("0" + whole.replaceAll("[^0-9]", "") + "." + fraction);
    }

    /** The last point or comma, unless the same sign stands earlier too and so separates thousands. */
    private static int decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return last >= 0 && digits.indexOf(digits.charAt(last)) == last ? last : -1;
    }

    private static Refusal ambiguous(String digits, String typed) {
        String fraction = digits.endsWith("0") ? digits.replaceFirst("[.,]?0{1,3}$", "") : digits + "0";
        return refusal(
                "ambiguous-number",
                Bilingual.of(
                        "\"%s\" is ambiguous: the mark may separate thousands or decimals. Write %s or %s.",
                        "Zapis „%s” jest niejednoznaczny: znak może oddzielać tysiące albo część dziesiętną. Wpisz %s albo %s.",
                        Spelling.shortened(typed),
                        digits.replaceAll("[.,]", ""),
                        fraction));
    }

    private static Refusal notANumber(String typed) {
        return refusal(
                "not-a-number",
                Bilingual.of(
                        "\"%s\" is not a number. Write one such as 1250.5.",
                        "„%s” nie jest liczbą. Wpisz na przykład 1250,5.", Spelling.shortened(typed)));
    }

    private static Refusal refusal(String code, Bilingual detail) {
        return new Refusal(Refusal.Reason.INVALID, code, detail);
    }
}
