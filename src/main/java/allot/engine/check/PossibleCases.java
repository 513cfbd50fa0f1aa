package allot.engine.check;

import allot.plan.Format;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.Gives;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Coverage;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the steps before an own plan's table let a case of a gap or an overlap reach it. */
record PossibleCases(StepChain chain, TableUse use) {

    /** Whether it takes a value not to be given, although the formulas make it so wherever the other columns are as it has them. */
    boolean contradictsItself(Coverage.Flaw gap) {
        Map<String, List<Object>> listed = new HashMap<>();
        gap.where()
                .forEach(
                        stretch -> listed.put(stretch.column(), stretch.values().listed()));
        Presence presence = new Presence(chain);
        listed.forEach((column, values) -> {
            if (column.endsWith(PlainTable.OF_PRESENCE) && values.equals(List.of(PlainTable.ABSENT))) {
                presence.assumeAbsent(column.replace(PlainTable.OF_PRESENCE, ""));
            } else if (column.endsWith(PlainTable.OF_PRESENCE) && values.equals(List.of(PlainTable.GIVEN))) {
                presence.assumeGiven(column.replace(PlainTable.OF_PRESENCE, ""));
            } else if (values.size() == 1
                    && values.get(0) instanceof Boolean yes
                    && listed.getOrDefault(column + PlainTable.OF_PRESENCE, List.of(PlainTable.GIVEN))
                            .equals(List.of(PlainTable.GIVEN))) {
                presence.assume(column, yes);
            }
        });
        return presence.isContradictory();
    }

    /** Not where it takes two computed values at once, a value that a refusal looks at, or one beyond its natural end. */
    boolean canHappen(Coverage.Flaw flaw, Table plain) {
        List<Coverage.Stretch> telling = flaw.where().stream()
                .filter(stretch -> TableChecks.matters(plain, stretch))
                .filter(stretch -> !stretch.values().listed().equals(List.of(PlainTable.GIVEN)))
                .toList();
        int computed = 0;
        for (Coverage.Stretch stretch : telling) {
            Slot slot = chain.slot(stretch.column().replace(PlainTable.OF_PRESENCE, ""))
                    .orElseThrow();
            boolean beyond = stretch.column().endsWith(PlainTable.OF_PRESENCE)
                    || stretch.values().ranges().stream().anyMatch(range -> isBeyondAnEnd(range, slot));
            boolean ofStep = chain.stepOf(slot).isPresent();
            computed += ofStep ? 1 : 0;
            if ((ofStep && beyond)
                    || (Set.of(Format.CHOICE, Format.FLAG).contains(slot.term().format())
                            && refusals().anyMatch(step -> testsValueOf(step, slot)))
                    || (isGuarded(slot)
                            && (beyond
                                    || stretch.values().ranges().stream()
                                            .anyMatch(range -> range.from() == null || range.to() == null)))) {
                return false;
            }
        }
        return computed < 2;
    }

    /** Below nought or one, as a rank never is, or above 100%. */
    private static boolean isBeyondAnEnd(Range range, Slot slot) {
        Function<@Nullable Bound, Optional<BigDecimal>> number = bound -> Optional.ofNullable(bound)
                .flatMap(end -> LiteralReader.valueOf(end.value()))
                .filter(BigDecimal.class::isInstance)
                .map(BigDecimal.class::cast);
        boolean low = number.apply(range.to())
                        .filter(to -> to.signum() == 0
                                || (to.compareTo(BigDecimal.ONE) == 0
                                        && slot.term().format().isWhole()))
                        .isPresent()
                && !Objects.requireNonNull(range.to()).included();
        return low
                || (range.to() == null
                        && slot.term().format() == Format.PERCENT
                        && number.apply(range.from())
                                .filter(from -> from.intValue() == 100)
                                .isPresent());
    }

    private Stream<Step> refusals() {
        return chain.steps().stream()
                .takeWhile(step -> step.slot().index() != use.slots().get(0).index())
                .filter(step -> step.gives().contains(Gives.REFUSAL));
    }

    private boolean isGuarded(Slot slot) {
        return refusals().flatMap(Step::uses).anyMatch(each -> each.value().slot() == slot.index());
    }

    /** Rather than only whether it is given. */
    private static boolean testsValueOf(Step step, Slot slot) {
        return step.table() == null
                ? step.results().stream().anyMatch(result -> testsValueOf(result.formula(), slot))
                : step.uses().anyMatch(each -> each.value().slot() == slot.index());
    }

    private static boolean testsValueOf(Formula formula, Slot slot) {
        return formula.equals(new Name(slot.key()))
                || (!Operator.IS_GIVEN.is(formula)
                        && !Operator.IS_NOT_GIVEN.is(formula)
                        && formula.parts().stream().anyMatch(part -> testsValueOf(part, slot)));
    }
}
