package allot.plan.formula.steps;

import allot.plan.formula.Formula;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.Operator;
import allot.plan.formula.values.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A count of the items whose value lies above or below one value, as a rank is. The values are sorted once, so that ranking
 * everyone does not cost the square of their number.
 *
 * @param each is of the list's item, and of nothing that differs between the step's own items
 * @param bound is of anything but the list's item
 */
record RankCount(int list, Compiled.Code each, Operator test, Compiled.Code bound, long work) implements Compiled.Code {
    private static final List<Operator> RISING =
            List.of(Operator.LESS, Operator.AT_MOST, Operator.AT_LEAST, Operator.MORE);

    /** Empty for any other test. It was compiled {@code inside} the total already, so it has no fault. */
    static Optional<Compiled.Code> of(Formula test, int list, FormulaCompiler compiler, FormulaScope inside) {
        int operator = Operator.in(test).map(RISING::indexOf).orElse(-1);
        for (int side = 0; operator >= 0 && inside.carried() < 0 && side < 2; side++) {
            List<FormulaCompiler.Use> uses = compiler.uses();
            int before = uses.size();
            Compiled.Code each =
                    compiler.compile(test.parts().get(side), inside).code();
            int between = uses.size();
            Compiled.Code bound =
                    compiler.compile(test.parts().get(1 - side), inside).code();
            boolean apart = uses.subList(before, between).stream()
                            .allMatch(use -> !use.own()
                                    && List.of(list).containsAll(use.value().lists()))
                    && uses.subList(between, uses.size()).stream()
                            .allMatch(use -> use.own() || !use.value().lists().contains(list));
            uses.subList(before, uses.size()).clear();
            if (apart && !test.feel().contains(FormulaFunction.PREVIOUS.id() + "(")) {
                return Optional.of(new RankCount(
                        list,
                        each,
                        RISING.get(side == 0 ? operator : RISING.size() - 1 - operator),
                        bound,
                        test.size()));
            }
        }
        return Optional.empty();
    }

    @Override
    public @Nullable Object run(Frame frame) {
        if (frame.size(list) <= 0) {
            return frame.size(list) == 0 ? Fraction.ZERO : null;
        }
        List<Object> key = List.of(this);
        Optional<Object> known = frame.totals.get(key);
        if (known == null) {
            known = Optional.ofNullable(sorted(frame));
            frame.totals.put(key, known);
        }
        Object value = bound.run(frame);
        if (value == null || !(known.orElse(null) instanceof List<?> sorted)) {
            return null;
        }
        int tie = test == Operator.AT_MOST || test == Operator.MORE ? -1 : 1;
        int below = -1
                - Collections.<Object>binarySearch(sorted, value, (item, sought) -> {
                    int order = FunctionArguments.compare(item, sought);
                    return order == 0 ? tie : order;
                });
        return Fraction.of(test == Operator.LESS || test == Operator.AT_MOST ? below : sorted.size() - below);
    }

    /** Null where a value is not given. */
    private @Nullable List<Object> sorted(Frame frame) {
        int item = frame.items[list];
        List<@Nullable Object> values = new ArrayList<>();
        frame.spend(work * frame.size(list));
        for (frame.items[list] = 0; frame.items[list] < frame.size(list); frame.items[list]++) {
            values.add(each.run(frame));
        }
        frame.items[list] = item;
        return values.contains(null)
                ? null
                : values.stream()
                        .map(Objects::requireNonNull)
                        .sorted(FunctionArguments::compare)
                        .toList();
    }
}
