package allot.plan.formula.steps;

import allot.base.Language;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.formula.ConditionWords;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a formula as a lawyer would type it. Reading the words gives the same formula. */
public record StepFormulaWords(PlanNames names, Language language) {
    private static final int TIGHTEST = 10;
    private static final Map<Operator, Vocabulary.Noun> LENGTHS = Map.of(
            Operator.DAYS,
            new Vocabulary.Noun("day", "days", "dzień", "dni", "dni"),
            Operator.WORKING_DAYS,
            new Vocabulary.Noun("working day", "working days", "dzień roboczy", "dni robocze", "dni roboczych"),
            Operator.WEEKS,
            new Vocabulary.Noun("week", "weeks", "tydzień", "tygodnie", "tygodni"),
            Operator.MONTHS,
            new Vocabulary.Noun("month", "months", "miesiąc", "miesiące", "miesięcy"),
            Operator.YEARS,
            new Vocabulary.Noun("year", "years", "rok", "lata", "lat"));

    /** What is typed for a value, in which a choice stands bare. */
    public String result(Formula formula) {
        if (formula instanceof Literal literal && literal.value() instanceof String choice) {
            return choice.isBlank() || choice.contains("[") || Keyword.NOT_GIVEN.matches(choice)
                    ? of(formula)
                    : names.choiceLabel(choice, language);
        }
        return of(formula);
    }

    /** A condition on the value with that key. */
    public String condition(String key, Condition condition) {
        if (StepCells.unread(condition).isPresent()) {
            return StepCells.unread(condition).get();
        }
        if (condition.equals(StepCells.GIVEN)) {
            return language == Language.PL ? "podano" : "given";
        }
        return new ConditionWords(language, names.format(key) == Format.DAY, this::result).of(condition);
    }

    public String of(Formula formula) {
        if (formula instanceof Name name) {
            return "[" + names.label(name.name(), language) + "]";
        }
        if (formula instanceof Literal literal) {
            return literal(literal.value());
        }
        if (formula instanceof Operation operation) {
            char sign = "+−×÷".charAt("+-*/".indexOf(operation.operator()));
            return operand(operation.left(), binding(formula)) + " " + sign + " "
                    + operand(operation.right(), binding(formula) + 1);
        }
        Call call = (Call) formula;
        return StepCells.unread(call)
                .or(() -> Operator.in(call).map(operator -> operator(operator, call.arguments())))
                .orElseGet(() -> call(FormulaFunction.withId(call.function()).orElseThrow(), call.arguments()));
    }

    private String operator(Operator operator, List<Formula> operands) {
        if (operator.isLengthOfTime()
                && operands.get(0) instanceof Literal literal
                && literal.value() instanceof BigDecimal count
                && count.scale() == 0) {
            return of(literal) + " "
                    + Objects.requireNonNull(LENGTHS.get(operator)).after(count.longValue(), language);
        }
        List<String> worded = new ArrayList<>();
        for (Formula operand : operands) {
            int least =
                    switch (operator) {
                        case OR, AND -> operator.binding() + worded.size();
                        case NOT, NEGATIVE, PERCENT -> TIGHTEST;
                        case DAYS, WORKING_DAYS, WEEKS, MONTHS, YEARS -> Operator.PRODUCT;
                        default -> Operator.SUM;
                    };
            worded.add(operand(operand, least));
        }
        return operator.words(language, worded);
    }

    private String call(FormulaFunction function, List<Formula> arguments) {
        String head = function.words().in(language);
        List<Formula> rest = arguments;
        if (function.isOverList() && arguments.get(0) instanceof Name list) {
            String label = names.label(list.name(), language);
            rest = arguments.subList(1, arguments.size());
            head += " " + (label.matches("[\\p{L}\\p{N} ]+") && !rest.isEmpty() ? label : of(list));
        }
        Function<Formula, String> argument = function == FormulaFunction.BALANCE ? this::keyword : this::of;
        return rest.isEmpty() ? head : rest.stream().map(argument).collect(Collectors.joining("; ", head + " (", ")"));
    }

    private String keyword(Formula formula) {
        String stored = LiteralReader.valueOf(formula).orElse("").toString();
        return Keyword.find(Keyword.STATES, stored).orElse(Keyword.ALL_PERIODS).in(language);
    }

    private String literal(Object value) {
        if (value instanceof BigDecimal number) {
            return number(number);
        }
        if (value instanceof Boolean flag) {
            return (flag ? Keyword.YES : Keyword.NO).in(language);
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    /** In the plan's own notation. A reader of the other language gets spaces between thousands, which mislead nobody. */
    private String number(BigDecimal number) {
        if (number.precision() - number.scale() <= 4) {
            return names.language().number(number).replaceAll(names.language() == Language.EN ? "," : "\u00a0", "");
        }
        String written = names.language().number(number);
        return names.language() == Language.EN && language != Language.EN ? written.replace(',', '\u00a0') : written;
    }

    private String operand(Formula operand, int least) {
        return binding(operand) < least ? "(" + of(operand) + ")" : of(operand);
    }

    private static int binding(Formula formula) {
        if (formula instanceof Operation operation) {
            return operation.operator() == '+' || operation.operator() == '-' ? Operator.SUM : Operator.PRODUCT;
        }
        return Operator.in(formula).map(Operator::binding).orElse(TIGHTEST);
    }
}
