package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Money;
import allot.base.notation.Numbers;
import allot.plan.formula.CellScanner;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Operator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a number, an amount, a percentage or a day as the plan's language writes it. */
public record LiteralReader(CellScanner cell, Language language, String currency) {
    private static final String SIGNS = "zlot(?:ych|ys?|e)|zl|euro?|pln|usd|gbp|chf|[$£€]";
    private static final Pattern CURRENCY = CellScanner.words(SIGNS);
    private static final Pattern START = Pattern.compile("(?:(?:" + SIGNS + ") ?)?\\d");
    private static final Pattern DIGITS = Pattern.compile("\\d++(?:[.,']\\d++| \\d{3}(?!\\d))*+");
    private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ENGLISH = Pattern.compile("(\\d+|[1-9]\\d{0,2}([, ']\\d{3})+)(\\.\\d+)?");
    private static final Pattern PERCENT = CellScanner.words("%|per ?cent|procent(?:ow|y)?|proc\\.");
    private static final Pattern NOT_A_DAY = Pattern.compile("\\d\\d?[-/]\\d\\d?[-/](?!(19|2[01])\\d\\d)|\\d\\d? (?!"
            + "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sty|lut|kwi|maj|cze|lip|sie|wrz|paz|lis|gru)[a-z]");
    private static final Map<Pattern, Integer> SCALES = Map.of(
            CellScanner.words("tysi(?:ac|ace|ecy)|tys\\.?|thousand"), 3,
            CellScanner.words("milion(?:y|ow|a)?|mln\\.?|million"), 6,
            CellScanner.words("miliard(?:y|ow|a)?|mld\\.?|billion"), 9);

    public boolean seesOne() {
        return cell.sees(START) || seesDay();
    }

    public Formula read() {
        return seesDay() ? new Literal(day()) : number();
    }

    /** The negative of a typed number is a typed number too. */
    public static Formula negated(Formula formula) {
        if (formula instanceof Literal literal && literal.value() instanceof BigDecimal number) {
            return new Literal(number.negate());
        }
        return Operator.PERCENT.is(formula)
                ? Operator.PERCENT.of(negated(formula.parts().get(0)))
                : Operator.NEGATIVE.of(formula);
    }

    /** What a typed value stands for, a percentage as hundredths; empty for any other formula. */
    public static Optional<Object> valueOf(Formula formula) {
        if (Operator.PERCENT.is(formula)) {
            return valueOf(formula.parts().get(0))
                    .filter(BigDecimal.class::isInstance)
                    .map(number -> ((BigDecimal) number).movePointLeft(2));
        }
        return formula instanceof Literal literal ? Optional.of(literal.value()) : Optional.empty();
    }

    private boolean seesDay() {
        return cell.sees(CellScanner.DAY) && !cell.sees(NOT_A_DAY);
    }

    private LocalDate day() {
        String typed = cell.taken(CellScanner.DAY).orElseThrow();
        try {
            return Dates.read(typed);
        } catch (Refusal refusal) {
            throw new Refusal(Refusal.Reason.INVALID, "invalid-cell", refusal.detail());
        }
    }

    private Formula number() {
        takeCurrency();
        String digits = cell.taken(DIGITS).orElseThrow(() -> cell.expected(new Bilingual("a number", "liczba")));
        Optional<Pattern> scale = SCALES.keySet().stream().filter(cell::sees).findAny();
        scale.ifPresent(cell::take);
        boolean percent = cell.take(PERCENT);
        takeCurrency();
        BigDecimal value = value(digits, percent || scale.isPresent())
                .movePointRight(scale.map(SCALES::get).orElse(0));
        if (!Limits.allow(value)) {
            throw cell.unreadable(new Bilingual("the number has too many digits", "liczba ma za dużo cyfr"));
        }
        return percent ? Operator.PERCENT.of(new Literal(value)) : new Literal(value);
    }

    private BigDecimal value(String digits, boolean usuallySmall) {
        if (language == Language.EN && !ENGLISH.matcher(digits).matches()) {
            throw cell.unreadable(Bilingual.of(
                    "%s is not a number as an English plan writes it; write decimals with a point, and separate a function's values with a semicolon",
                    "%s nie jest liczbą w zapisie angielskim, którego używa ten plan; ułamki zapisz z kropką, a wartości funkcji rozdziel średnikiem",
                    Spelling.shortened(digits)));
        }
        boolean thousands = TWO_WAYS.matcher(digits).matches() && digits.contains(language == Language.EN ? "," : ".");
        if (thousands && usuallySmall && language == Language.PL) {
            throw cell.ambiguous(digits, digits.replace(".", ""), digits.replace('.', ','));
        }
        try {
            return Numbers.read(digits, thousands ? Numbers.Mark.NEITHER : Numbers.Mark.EITHER)
                    .value();
        } catch (Refusal notANumber) {
            throw new Refusal(Refusal.Reason.INVALID, "invalid-cell", notANumber.detail());
        }
    }

    private void takeCurrency() {
        String sign = cell.taken(CURRENCY)
                .or(() -> currency.isEmpty()
                        ? Optional.empty()
                        : cell.taken(CellScanner.words(CellScanner.fold(currency))))
                .orElse(null);
        if (sign != null && !Money.isSignOf(sign, currency)) {
            throw cell.unreadable(Bilingual.of(
                    "the plan's amounts are in %s, not in %s",
                    "kwoty w tym planie są w %s, a nie w %s", currency, sign));
        }
    }
}
