package allot.plan.formula.steps;

import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Operator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where in a formula the compiler stands.
 *
 * @param own the lists that the step is for
 * @param over the lists that the totals around this place go over, outermost first
 * @param carried the list in which this place looks at the item before; negative where it does not
 * @param given the values that are known to be given here
 */
record FormulaScope(List<Integer> own, List<Integer> over, int carried, Set<String> given) {
    boolean standsAt(int list) {
        return own.contains(list) || over.contains(list);
    }

    FormulaScope inside(int list) {
        return new FormulaScope(
                own, Stream.concat(over.stream(), Stream.of(list)).toList(), carried, Set.of());
    }

    FormulaScope atOwnItem() {
        return new FormulaScope(own, List.of(), -1, Set.of());
    }

    FormulaScope before(int list) {
        return new FormulaScope(own, over, list, Set.of());
    }

    /** Where this test has turned out so. */
    FormulaScope after(Formula test, boolean outcome) {
        Set<String> known = new HashSet<>(given);
        collect(test, outcome, known);
        return new FormulaScope(own, over, carried, known);
    }

    private static void collect(Formula test, boolean outcome, Set<String> known) {
        if ((outcome ? Operator.IS_GIVEN : Operator.IS_NOT_GIVEN).is(test)
                && test.parts().get(0) instanceof Name name) {
            known.add(name.name());
        } else if ((outcome ? Operator.AND : Operator.OR).is(test)) {
            test.parts().forEach(part -> collect(part, outcome, known));
        } else if (Operator.NOT.is(test)) {
            collect(test.parts().get(0), !outcome, known);
        }
    }
}
