package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiles arithmetic on numbers and on days. */
record ArithmeticCompiler(FormulaCompiler compiler, FormulaScope scope) {
    private static final int MOST_WORKING_DAYS = 30_000;
    private static final int MOST_DAYS = 3_000_000;
    private static final int LAST_YEAR = 9999;

    Compiled operation(Operation operation) {
        Operator length =
                Operator.in(operation.right()).filter(Operator::isLengthOfTime).orElse(null);
        char sign = operation.operator();
        boolean adds = sign == '+' || sign == '-';
        if (length != null && adds) {
            return later(operation, length);
        }
        Compiled left = compiler.compile(operation.left(), scope).asNumber();
        Compiled right = compiler.compile(operation.right(), scope).asNumber();
        if (sign == '-' && left.type().sort() == Sort.DAY && right.type().sort() == Sort.DAY) {
            return daysBetween(right, left);
        }
        requireNumber(operation.left(), left, adds, right);
        requireNumber(operation.right(), right, adds, left);
        if (adds) {
            compiler.requireAlike(operation.left(), left.type(), operation.right(), right.type());
        }
        BinaryOperator<Fraction> apply = sign == '+'
                ? Fraction::plus
                : sign == '-' ? Fraction::minus : sign == '*' ? Fraction::times : Fraction::dividedBy;
        return new Compiled(type(left.type(), sign, right.type()), both(left.code(), right.code(), apply));
    }

    Compiled line(Formula from, Formula to, @Nullable Compiled along) {
        if (along == null) {
            throw FormulaCompiler.fault(
                    "A straight line belongs in a table's row that has one range with both ends, such as \"at least 50%% and at most 75%%\".",
                    "Wynik liniowy może stać tylko w wierszu tabeli, który ma jeden przedział z oboma końcami, np. „co najmniej 50%% i co najwyżej 75%%”.");
        }
        Compiled low = compiler.compile(from, Sort.NUMBER, scope);
        Compiled high = compiler.compile(to, Sort.NUMBER, scope);
        compiler.requireAlike(from, low.type(), to, high.type());
        Compiled.Code rest = both(frame -> Fraction.ONE, along.code(), Fraction::minus);
        return new Compiled(
                low.type().or(high.type()).whole(false),
                both(
                        both(low.code(), rest, Fraction::times),
                        both(high.code(), along.code(), Fraction::times),
                        Fraction::plus));
    }

    /** A negative, or a percentage. */
    Compiled scaled(Operator operator, Formula operand) {
        Compiled number = compiler.compile(operand, Sort.NUMBER, scope);
        if (operator == Operator.NEGATIVE) {
            return new Compiled(number.type(), both(frame -> Fraction.ZERO, number.code(), Fraction::minus));
        }
        if (!(operand instanceof Literal literal && literal.value() instanceof BigDecimal typed)) {
            throw compiler.wrongSort(operand, number.type(), new Bilingual("a typed number", "wpisana liczba"));
        }
        Fraction hundredths = Fraction.of(typed).dividedBy(Fraction.HUNDRED);
        return new Compiled(ValueType.of(Sort.PERCENT).whole(hundredths.isWhole()), frame -> hundredths);
    }

    private static Compiled.Code both(Compiled.Code left, Compiled.Code right, BinaryOperator<Fraction> apply) {
        return frame -> {
            if (left.run(frame) instanceof Fraction one && right.run(frame) instanceof Fraction other) {
                frame.spend(one.cost(other));
                return apply.apply(one, other);
            }
            return null;
        };
    }

    private void requireNumber(Formula formula, Compiled operand, boolean adds, Compiled other) {
        if (operand.type().sort() == Sort.DAY && adds) {
            throw other.type().sort() == Sort.DAY
                    ? FormulaCompiler.fault(
                            "Two days cannot be added. One can be taken from the other, which gives the days between them.",
                            "Dwóch dat nie można dodać. Można odjąć jedną od drugiej, co daje liczbę dni między nimi.")
                    : FormulaCompiler.fault(
                            "%s is a day, so say what is added to it: + 90 days, + 3 months or + 1 year.",
                            "%s to data, więc napisz, co się do niej dodaje: + 90 dni, + 3 miesiące albo + 1 rok.",
                            compiler.say(formula));
        }
        if (!operand.type().sort().servesAs(Sort.NUMBER)) {
            throw compiler.wrongSort(formula, operand.type(), Sort.NUMBER.words());
        }
    }

    /** A plain number may be a price, or so many units for each dollar, so its product or quotient may be of any sort. */
    private static ValueType type(ValueType left, char sign, ValueType right) {
        ValueType either = left.or(right);
        if (sign == '+' || sign == '-') {
            return either.sort() == Sort.UNKNOWN ? ValueType.of(Sort.NUMBER).optional(true) : either;
        }
        Set<Sort> sorts = EnumSet.of(left.sort(), right.sort());
        boolean money = sign == '*'
                ? sorts.contains(Sort.MONEY) && (sorts.contains(Sort.COUNT) || sorts.contains(Sort.PERCENT))
                : left.sort() == Sort.MONEY && right.sort() == Sort.PERCENT;
        boolean counts = sign == '*'
                && left.sort() == Sort.COUNT
                && (right.sort() == Sort.COUNT || right.sort() == Sort.PERCENT);
        return new ValueType(
                money ? Sort.MONEY : counts ? Sort.COUNT : Sort.NUMBER,
                sign == '*' && either.whole(),
                either.optional(),
                List.of());
    }

    private static Compiled daysBetween(Compiled start, Compiled end) {
        return new Compiled(
                ValueType.of(Sort.NUMBER)
                        .whole(true)
                        .optional(start.type().optional() || end.type().optional()),
                frame -> start.code().run(frame) instanceof LocalDate from
                                && end.code().run(frame) instanceof LocalDate to
                        ? Fraction.of(BigDecimal.valueOf(ChronoUnit.DAYS.between(from, to)))
                        : null);
    }

    private Compiled later(Operation operation, Operator length) {
        Compiled start = compiler.compile(operation.left(), Sort.DAY, scope);
        Compiled count = compiler.compile(operation.right().parts().get(0), Sort.NUMBER, scope);
        int direction = operation.operator() == '+' ? 1 : -1;
        int most = length == Operator.WORKING_DAYS ? MOST_WORKING_DAYS : MOST_DAYS;
        return new Compiled(
                ValueType.of(Sort.DAY)
                        .optional(start.type().optional() || count.type().optional()),
                frame -> {
                    if (!(start.code().run(frame) instanceof LocalDate day
                            && count.code().run(frame) instanceof Fraction number)) {
                        return null;
                    }
                    int by = direction * FunctionArguments.whole(number, -most, most);
                    return inCalendar(
                            switch (length) {
                                case DAYS -> day.plusDays(by);
                                case WEEKS -> day.plusWeeks(by);
                                case MONTHS -> day.plusMonths(by);
                                case YEARS -> day.plusYears(by);
                                default -> frame.calendar().after(day, by);
                            });
                });
    }

    static LocalDate inCalendar(LocalDate day) {
        if (day.getYear() < 1 || day.getYear() > LAST_YEAR) {
            throw new Incomputable("the day would fall in the year %s", "data wypadłaby w roku %s", day.getYear());
        }
        return day;
    }
}
