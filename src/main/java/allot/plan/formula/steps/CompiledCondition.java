package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A condition of an own plan's table, ready to test. A value or a bound that is not given matches no range. */
public final class CompiledCondition {
    private final Compiled.Code column;
    private final List<Span> spans = new ArrayList<>();
    private final boolean negated;
    private final boolean takesNotGiven;

    private record Span(
            Compiled.@Nullable Code from,
            boolean fromIncluded,
            Compiled.@Nullable Code to,
            boolean toIncluded,
            boolean single) {}

    /** In {@code standard} DMN, a value that is not given is other than any listed value. */
    public CompiledCondition(FormulaCompiler compiler, String key, Condition condition, boolean standard) {
        Formula name = new Name(key);
        Compiled value = compiler.compile(name, Sort.UNKNOWN, Set.of());
        column = value.code();
        negated = condition.negated() || condition.isAny();
        boolean listsNotGiven = condition.ranges().stream().anyMatch(CompiledCondition::isNotGiven);
        boolean onlyValues =
                condition.ranges().stream().allMatch(range -> range.single().isPresent());
        takesNotGiven = condition.isAny() || (negated ? standard && onlyValues && !listsNotGiven : listsNotGiven);
        int before = compiler.uses().size();
        for (Range range : condition.ranges()) {
            if (!isNotGiven(range)) {
                spans.add(span(compiler, name, value.type(), range));
            }
        }
        if (compiler.uses().stream().skip(before).anyMatch(use -> !use.over().isEmpty() || use.carried() >= 0)) {
            throw FormulaCompiler.fault(
                    "A bound cannot go over a list. Make it a step, and write that step's name here.",
                    "Granica nie może być liczona po liście. Zrób z niej krok i wpisz tu jego nazwę.");
        }
    }

    public static boolean isNotGiven(Range range) {
        return range.single().filter(Operator.NOT_GIVEN::is).isPresent();
    }

    public boolean takesNotGiven() {
        return takesNotGiven;
    }

    public boolean holds(Frame frame) {
        Object value = column.run(frame);
        if (value == null) {
            return takesNotGiven;
        }
        boolean undecided = false;
        for (Span span : spans) {
            Object from = span.from() == null ? value : span.from().run(frame);
            Object to = span.single() || span.to() == null ? value : span.to().run(frame);
            if (from == null || to == null) {
                undecided = true;
            } else if (span.single()
                    ? FunctionArguments.same(value, from)
                    : inOrder(from, value, span.fromIncluded()) && inOrder(value, to, span.toIncluded())) {
                return !negated;
            }
        }
        return negated && !undecided;
    }

    private static boolean inOrder(Object low, Object high, boolean orEqual) {
        return FunctionArguments.compare(low, high) < (orEqual ? 1 : 0);
    }

    private static Span span(FormulaCompiler compiler, Formula name, ValueType type, Range range) {
        boolean single = range.single().isPresent();
        if (!single && !type.sort().isNumber() && type.sort() != Sort.DAY) {
            throw compiler.wrongSort(name, type, new Bilingual("a number or a day", "liczba albo data"));
        }
        Function<@Nullable Bound, Compiled.@Nullable Code> code = bound -> {
            if (bound != null && Operator.NOT_GIVEN.is(bound.value())) {
                throw FormulaCompiler.fault(
                        "\"not given\" stands by itself, and is no end of a range.",
                        "„nie podano” stoi samodzielnie i nie jest końcem przedziału.");
            }
            return bound == null
                    ? null
                    : compiler.compileBeside(name, type, bound.value()).code();
        };
        return new Span(
                code.apply(range.from()),
                range.from() == null || range.from().included(),
                code.apply(range.to()),
                range.to() == null || range.to().included(),
                single);
    }
}
