package allot.plan.own.chain;

import allot.plan.formula.ValueType;
import allot.plan.formula.steps.Symbols;
import allot.plan.own.Term;
import java.util.List;

/** One value of a kind of decision: a fact, a step, or something that every decision has. */
public final class Slot {
    private final int index;
    private final Term term;
    private final List<Integer> lists;
    private final boolean fact;
    private ValueType type;
    private boolean required;

    Slot(int index, Term term, List<Integer> lists, ValueType type, boolean fact) {
        this.index = index;
        this.term = term;
        this.lists = lists;
        this.type = type;
        this.fact = fact;
        this.required = !type.optional();
    }

    public int index() {
        return index;
    }

    public Term term() {
        return term;
    }

    public String key() {
        return term.key();
    }

    /** The numbers of the lists for each item of which it has a value: none, one or two, participants first. */
    public List<Integer> lists() {
        return lists;
    }

    public ValueType type() {
        return type;
    }

    /** Whether the caller gives it. In another kind, that is so of a step of the allocation too. */
    public boolean isFact() {
        return fact;
    }

    public boolean isRequired() {
        return required;
    }

    void narrow(ValueType known) {
        type = known;
    }

    void require(boolean isRequired) {
        required = isRequired;
    }

    Symbols.Symbol symbol() {
        return new Symbols.Symbol(index, lists, type);
    }
}
