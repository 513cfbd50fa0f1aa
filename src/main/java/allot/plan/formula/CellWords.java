package allot.plan.formula;

import allot.base.Json;
import allot.base.Language;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says a cell as a lawyer would read it aloud: "above 75% and at most 100%". */
public record CellWords(Plan plan, Language language) {

    public String condition(String column, Condition condition) {
        if (condition.isAny()) {
            return say("any", "dowolnie");
        }
        String ranges =
                condition.ranges().stream().map(range -> range(column, range)).collect(Collectors.joining("; "));
        return condition.negated() ? say("other than: ", "inne niż: ") + ranges : ranges;
    }

    /** A bare value is worded as the column's; numbers inside arithmetic are plain numbers. */
    public String formula(String column, Formula formula) {
        return formula instanceof Formula.Literal literal ? value(column, literal.value()) : arithmetic(formula);
    }

    public String value(String column, Object value) {
        return new Wording(plan, language).value(column, Json.value(value));
    }

    private String range(String column, Range range) {
        Optional<Formula> single = range.single();
        if (single.isPresent()) {
            return formula(column, single.get());
        }
        boolean days = plan.vocabulary().format(column) == Format.DAY;
        List<String> parts = new ArrayList<>();
        Bound from = range.from();
        if (from != null) {
            String word = from.included()
                    ? (days ? say("on or after", "nie wcześniej niż") : say("at least", "co najmniej"))
                    : (days ? say("after", "później niż") : say("above", "powyżej"));
            parts.add(word + " " + formula(column, from.value()));
        }
        Bound to = range.to();
        if (to != null) {
            String word = to.included()
                    ? (days ? say("on or before", "nie później niż") : say("at most", "co najwyżej"))
                    : (days ? say("before", "wcześniej niż") : say("below", "poniżej"));
            parts.add(word + " " + formula(column, to.value()));
        }
        return String.join(say(" and ", " i "), parts);
    }

    private String arithmetic(Formula formula) {
        if (formula instanceof Formula.Name name) {
            return "[" + plan.vocabulary().label(name.name()).in(language) + "]";
        }
        if (formula instanceof Formula.Operation operation) {
            char sign = "+−×÷".charAt("+-*/".indexOf(operation.operator()));
            return operand(operation, operation.left(), false) + " " + sign + " "
                    + operand(operation, operation.right(), true);
        }
        if (formula instanceof Formula.Call call) {
            return call.arguments().stream()
                    .map(this::arithmetic)
                    .collect(Collectors.joining("; ", function(call.function()) + " (", ")"));
        }
        Object value = ((Formula.Literal) formula).value();
        return value instanceof LocalDate day ? language.day(day) : language.number((BigDecimal) value);
    }

    /** The words for one of the functions that a cell may call. */
    public String function(String name) {
        return switch (name) {
            case "floor" -> say("round down", "zaokrąglij w dół");
            case "ceiling" -> say("round up", "zaokrąglij w górę");
            case "min" -> say("the least of", "najmniejsza z");
            case "max" -> say("the greatest of", "największa z");
            default -> say("absolute value", "wartość bezwzględna");
        };
    }

    private String operand(Formula.Operation operation, Formula operand, boolean onTheRight) {
        return operation.brackets(operand, onTheRight) ? "(" + arithmetic(operand) + ")" : arithmetic(operand);
    }

    private String say(String en, String pl) {
        return language == Language.PL ? pl : en;
    }
}
