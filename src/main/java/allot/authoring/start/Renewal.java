package allot.authoring.start;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts other years, periods and series in place of a plan's own, in its cells and its words.
 *
 * @param periods the new name of each period
 * @param series the new name of each series
 * @param own whether a lawyer wrote the formulas, in which a year may be a bare number
 */
record Renewal(YearShift shift, Map<String, String> periods, Map<String, String> series, boolean own) {
    /** Not at the start of a sentence, where A or W is a word. */
    private static final Pattern CAPITALS = Pattern.compile("(?<=[^.!?] )\\p{Lu}[\\p{Lu}\\d]*(?![\\p{L}\\d])");

    /** Whether it renames this choice. */
    boolean names(Object value) {
        return periods.containsKey(value.toString()) || series.containsKey(value.toString());
    }

    String choice(String value) {
        String ordinary = value.matches("\\d{4}") ? shift.words(value) : value;
        return series.getOrDefault(value, periods.getOrDefault(value, ordinary));
    }

    String words(String words) {
        return CAPITALS.matcher(shift.words(words))
                .replaceAll(word -> Matcher.quoteReplacement(series.getOrDefault(word.group(), word.group())));
    }

    Bilingual words(Bilingual words) {
        return Bilingual.in(language -> words(words.in(language)));
    }

    Condition condition(Condition cell, Format format) {
        return new Condition(
                cell.ranges().stream().map(range -> range(range, format)).toList(), cell.negated());
    }

    Range range(Range range, Format format) {
        return new Range(bound(range.from(), format), bound(range.to(), format));
    }

    /** {@code format} is that of the column whose whole cell this is, and null for a part of a cell. */
    Formula formula(Formula formula, @Nullable Format format) {
        Format ofParts = own ? null : Format.NUMBER;
        if (formula instanceof Formula.Operation operation) {
            return new Formula.Operation(
                    formula(operation.left(), ofParts), operation.operator(), formula(operation.right(), ofParts));
        }
        if (formula instanceof Formula.Call call) {
            return new Formula.Call(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> formula(argument, ofParts))
                            .toList());
        }
        if (formula instanceof Formula.Literal literal) {
            return new Formula.Literal(
                    literal.value() instanceof String text ? choice(text) : shift.value(literal.value(), format));
        }
        return formula;
    }

    private @Nullable Bound bound(@Nullable Bound bound, Format format) {
        return bound == null ? null : new Bound(formula(bound.value(), format), bound.included());
    }
}
