package allot.plan.formula;

import allot.base.Json;
import allot.base.Language;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.steps.StepFormulaWords;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says a cell as a lawyer would read it aloud: "above 75% and at most 100%". */
public record CellWords(Plan plan, Language language) {

    public String condition(String column, Condition condition) {
        return ownWords(column, condition.names())
                .map(words -> words.condition(column, condition))
                .orElseGet(() -> new ConditionWords(
                                language,
                                plan.vocabulary().format(column) == Format.DAY,
                                bound -> formula(column, bound))
                        .of(condition));
    }

    /** A bare value is worded as the column's; numbers inside arithmetic are plain numbers. */
    public String formula(String column, Formula formula) {
        return ownWords(column, formula.names())
                .map(words -> words.result(formula))
                .orElseGet(() -> formula instanceof Formula.Literal literal
                        ? value(column, literal.value())
                        : arithmetic(formula));
    }

    public String value(String column, Object value) {
        return new Wording(plan, language).value(column, Json.value(value));
    }

    private Optional<StepFormulaWords> ownWords(String column, Stream<String> names) {
        return Optional.ofNullable(plan.own())
                .flatMap(own ->
                        own.knowing(Stream.concat(Stream.of(column), names).toList()))
                .map(known -> new StepFormulaWords(known, language));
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
        return FormulaFunction.withId(name).orElseThrow().words().in(language);
    }

    private String operand(Formula.Operation operation, Formula operand, boolean onTheRight) {
        return operation.brackets(operand, onTheRight) ? "(" + arithmetic(operand) + ")" : arithmetic(operand);
    }
}
