package allot.engine.check;

import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Formula.Operation;
import allot.plan.formula.Operator;
import allot.plan.own.chain.StepChain;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What follows for the presence of values from those that are known to be given. It errs only on the side of "may be absent", so
 * it rules out no case that can come.
 */
final class Presence {
    private static final Set<Operator> STRICT = EnumSet.complementOf(EnumSet.of(
            Operator.AND,
            Operator.OR,
            Operator.IS_GIVEN,
            Operator.IS_NOT_GIVEN,
            Operator.NOT_GIVEN,
            Operator.UNREAD,
            Operator.STRAIGHT_LINE));

    private final StepChain chain;
    private final Set<String> given = new HashSet<>();
    private final Set<String> absent = new HashSet<>();
    private final Set<Answer> answers = new HashSet<>();
    private final Map<String, Boolean> absences = new HashMap<>();

    private record Answer(String flag, boolean yes) {}

    Presence(StepChain chain) {
        this.chain = chain;
    }

    void assumeGiven(String key) {
        if (given.add(key)) {
            formulaOf(key).ifPresent(this::assumeGiven);
        }
    }

    void assumeAbsent(String key) {
        absent.add(key);
    }

    void assume(String flag, boolean yes) {
        assumeGiven(flag);
        if (answers.add(new Answer(flag, yes))) {
            formulaOf(flag).ifPresent(formula -> assume(formula, yes));
        }
    }

    /** For after all is assumed. */
    boolean isContradictory() {
        return !absent.stream().allMatch(this::mayBeAbsent);
    }

    private boolean mayBeAbsent(String key) {
        if (!absences.containsKey(key)) {
            boolean optional =
                    chain.slot(key).map(slot -> slot.type().optional()).orElse(true);
            absences.put(
                    key,
                    optional
                            && !given.contains(key)
                            && formulaOf(key).map(this::mayBeAbsent).orElse(true));
        }
        return absences.getOrDefault(key, true);
    }

    private boolean mayBeAbsent(Formula formula) {
        if (formula instanceof Name name) {
            return mayBeAbsent(name.name());
        }
        if (formula instanceof Formula.Literal || Operator.IS_GIVEN.is(formula) || Operator.IS_NOT_GIVEN.is(formula)) {
            return false;
        }
        return !(isStrict(formula) || Operator.AND.is(formula) || Operator.OR.is(formula))
                || formula.parts().stream().anyMatch(this::mayBeAbsent);
    }

    private void assumeGiven(Formula formula) {
        if (formula instanceof Name name) {
            assumeGiven(name.name());
        } else if (isStrict(formula)) {
            formula.parts().forEach(this::assumeGiven);
        }
    }

    private void assume(Formula test, boolean yes) {
        assumeGiven(test);
        if (test instanceof Name name) {
            assume(name.name(), yes);
        } else if (Operator.NOT.is(test)) {
            assume(test.parts().get(0), !yes);
        } else if ((yes ? Operator.AND : Operator.OR).is(test)) {
            test.parts().forEach(part -> assume(part, yes));
        } else if ((yes ? Operator.IS_GIVEN : Operator.IS_NOT_GIVEN).is(test)) {
            assumeGiven(test.parts().get(0));
        } else if ((yes ? Operator.IS_NOT_GIVEN : Operator.IS_GIVEN).is(test)
                && test.parts().get(0) instanceof Name name) {
            assumeAbsent(name.name());
        }
    }

    /** Whether it is given exactly when all its parts are. */
    private static boolean isStrict(Formula formula) {
        return formula instanceof Operation
                || Operator.in(formula).filter(STRICT::contains).isPresent();
    }

    private Optional<Formula> formulaOf(String key) {
        return chain.slot(key)
                .flatMap(chain::stepOf)
                .filter(step -> step.table() == null
                        && step.list() == null
                        && step.results().size() == 1)
                .map(step -> step.results().get(0).formula());
    }
}
