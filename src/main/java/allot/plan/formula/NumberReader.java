package allot.plan.formula;

import static allot.plan.formula.CellScanner.words;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Numbers;
import allot.base.notation.Words;
import allot.plan.Format;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the numbers of one cell with their units, and asks about each that could mean two things. */
public final class NumberReader {
    private static final String DIGITS = "\\d++(?:[.,']\\d++| \\d{3}(?!\\d))*+";
    private static final Pattern NUMBER = Pattern.compile("-? ?" + DIGITS);
    private static final Pattern STATED = Pattern.compile(DIGITS);
    private static final Pattern START = Pattern.compile("(?:(?:zl|pln) ?)?-? ?\\d");
    private static final Pattern ALONE = Pattern.compile("(?:(?:zl|pln) ?)?-? ?" + DIGITS + "(?: ?[a-z%]+\\.?){0,3}$");
    private static final Pattern TWO_WAYS = Pattern.compile("-? ?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PERCENT = words("%|per ?cent|procent(?:ow|y)?|proc\\.?");
    private static final Pattern ZLOTY = words("zlot(?:ych|ys?|e)|zl(?:\\.(?!\\.))?|pln");
    private static final Map<Pattern, Integer> SCALES = Map.of(
            words("tysi(?:ac|ace|ecy)|tys\\.?|thousand"), 3,
            words("milion(?:y|ow|a)?|mln\\.?|million"), 6,
            words("miliard(?:y|ow|a)?|mld\\.?|billion"), 9);
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private final CellScanner cell;
    private final Format format;
    private boolean smallNumberBefore;

    private record Typed(String digits, BigDecimal value, boolean percent, boolean zloty) {}

    NumberReader(CellScanner cell, Format format) {
        this.cell = cell;
        this.format = format;
    }

    boolean seesOne() {
        return cell.sees(START);
    }

    boolean seesOnlyOne() {
        return cell.sees(ALONE);
    }

    void startRange() {
        smallNumberBefore = false;
    }

    /** A value of the column itself. */
    BigDecimal value() {
        Typed typed = typed(format.isWhole());
        if ((typed.percent() && format != Format.PERCENT) || (typed.zloty() && format != Format.MONEY)) {
            throw cell.unreadable(
                    typed.percent()
                            ? new Bilingual("this column does not hold percentages", "ta kolumna nie zawiera procentów")
                            : new Bilingual(
                                    "this column does not hold amounts in złoty", "ta kolumna nie zawiera kwot"));
        }
        BigDecimal value = typed.value();
        if (format == Format.PERCENT
                && !typed.percent()
                && value.signum() > 0
                && value.compareTo(BigDecimal.ONE) <= 0) {
            throw cell.ambiguous(typed.digits(), spelled(value.movePointRight(2), typed) + "%", typed.digits() + "%");
        }
        if (format.isWhole() && value.stripTrailingZeros().scale() > 0) {
            throw cell.unreadable(
                    new Bilingual("this column takes a whole number", "ta kolumna przyjmuje liczbę całkowitą"));
        }
        return value;
    }

    /** A number inside arithmetic. Percentages are held as 12.5, so "× 10%" and "+ 10%" would need different tens. */
    BigDecimal operand() {
        String before = cell.rest();
        Typed typed = typed(false);
        if (typed.percent()) {
            String part =
                    before.substring(0, before.length() - cell.rest().length()).strip();
            throw cell.ambiguous(part, spelled(typed.value().movePointLeft(2), typed), spelled(typed.value(), typed));
        }
        smallNumberBefore = false;
        return typed.value();
    }

    /** Each number that some words may state, with its scale: 23 000 000 for "23 mln". For searching, so doubt gives both readings. */
    public static Set<BigDecimal> statedIn(String words) {
        Set<BigDecimal> numbers = new HashSet<>();
        String plain = Words.plain(words);
        for (MatchResult found : STATED.matcher(plain).results().toList()) {
            String rest = plain.substring(found.end()).stripLeading();
            int zeros = SCALES.entrySet().stream()
                    .filter(scale -> scale.getKey().matcher(rest).lookingAt())
                    .mapToInt(Map.Entry::getValue)
                    .findAny()
                    .orElse(rest.matches("m\\b.*") ? 6 : 0);
            String digits = found.group().replaceAll("[ ']", "");
            for (String reading : List.of(digits.replaceAll("[.,](?=\\d{3}(?!\\d))", ""), digits)) {
                if (reading.matches("\\d{1,30}([.,]\\d{1,30})?")) {
                    numbers.add(new BigDecimal(reading.replace(',', '.'))
                            .movePointRight(zeros)
                            .stripTrailingZeros());
                }
            }
        }
        return numbers;
    }

    /** A number as it can be typed with no doubt about its decimal mark. */
    public static String unmistakable(String number) {
        return TWO_WAYS.matcher(number).matches() ? number + "0" : number;
    }

    private Typed typed(boolean whole) {
        boolean zloty = cell.take(ZLOTY);
        String digits = cell.taken(NUMBER).orElseThrow(() -> cell.expected(new Bilingual("a number", "liczba")));
        boolean percent = cell.sees(PERCENT);
        Optional<Pattern> scale = SCALES.keySet().stream().filter(cell::sees).findAny();
        // In a whole number a comma can only be the English one. The point is asked about even there.
        boolean thousands = whole && scale.isEmpty() && digits.contains(",");
        boolean decimals = percent && !digits.endsWith(",000");
        if (TWO_WAYS.matcher(digits).matches() && !thousands && !decimals) {
            throw cell.ambiguous(digits, digits.replaceAll("[.,]", ""), fraction(digits));
        }
        BigDecimal value;
        try {
            value = Numbers.read(digits, thousands ? Numbers.Mark.NEITHER : Numbers.Mark.EITHER)
                    .value();
        } catch (Refusal notANumber) {
            throw new Refusal(Refusal.Reason.INVALID, "invalid-cell", notANumber.detail());
        }
        if (scale.isPresent() && smallNumberBefore) {
            throw cell.unreadable(new Bilingual(
                    "write thousands or millions at both ends of the range",
                    "tysiące lub miliony dopisz przy obu końcach przedziału"));
        }
        smallNumberBefore =
                scale.isEmpty() && value.signum() != 0 && value.abs().compareTo(THOUSAND) < 0;
        scale.ifPresent(cell::take);
        return new Typed(
                digits,
                value.movePointRight(scale.map(SCALES::get).orElse(0)),
                cell.take(PERCENT),
                cell.take(ZLOTY) || zloty);
    }

    private static String fraction(String digits) {
        return digits.endsWith("0") ? digits.replaceFirst("[.,]?0{1,3}$", "") : digits + "0";
    }

    private static String spelled(BigDecimal value, Typed like) {
        String plain = unmistakable(value.stripTrailingZeros().toPlainString());
        return like.digits().contains(",") ? plain.replace('.', ',') : plain;
    }
}
