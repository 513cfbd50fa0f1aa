package allot.engine.steps;

import allot.base.Limits;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.steps.Frame;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import allot.plan.own.chain.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes the items of a step of type list. */
final class ListItems {
    private static final int FURTHEST = 1_000_000_000;

    private ListItems() {}

    static List<Object> of(Step step, Frame frame) {
        List<Object> parts = new ArrayList<>();
        for (Step.Source part : step.results()) {
            Object value = part.compiled().code().run(frame);
            if (value == null) {
                throw new Incomputable("an end of its range is not given", "nie podano końca zakresu");
            }
            parts.add(
                    value instanceof Fraction number
                            ? StepValues.checked(step.slot().term().format(), number)
                            : value);
        }
        if (!Objects.requireNonNull(step.list()).range()) {
            return parts;
        }
        int first = FunctionArguments.whole((Fraction) parts.get(0), -FURTHEST, FURTHEST);
        int last = FunctionArguments.whole((Fraction) parts.get(1), -FURTHEST, FURTHEST);
        if (last - first >= Limits.LIST_ITEMS) {
            throw new Incomputable("a list has at most %s items", "lista ma najwyżej %s pozycji", Limits.LIST_ITEMS);
        }
        return IntStream.rangeClosed(first, last).<Object>mapToObj(Fraction::of).toList();
    }
}
