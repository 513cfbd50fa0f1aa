package allot.plan.formula.steps;

import allot.plan.formula.ValueType;
import allot.plan.formula.Word;
import java.util.List;

/** The values and lists of one kind of decision, as a formula at one place in it may use them. Each refuses the others. */
public interface Symbols {
    /** A value, which is for each item of these lists. */
    record Symbol(int slot, List<Integer> lists, ValueType type) {}

    /** With {@code carried}, it is wanted for the item before, and so may be a later step. */
    Symbol value(String key, boolean carried);

    /** The list's number. */
    int list(String key);

    Symbol balance(String state, boolean allPeriods);

    String nameOf(Symbol value);

    String nameOf(int list);

    /** Whether its items follow one another, as participants do not. */
    boolean isOrdered(int list);

    /** Whether the facts may leave the whole list out. */
    boolean isOptional(int list);

    /** A choice or text as this plan compares them. */
    Word word(String text);
}
