package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.plan.Format;
import allot.plan.formula.steps.Compiled;
import allot.plan.formula.steps.Frame;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import allot.plan.formula.values.WorkingDays;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values of one decision, each worked out once, when it is first wanted. That is in the order of the steps, except
 * that {@code previous} may want a later step's value for the item before.
 */
final class StepValues extends Frame {
    private static final Object NOT_GIVEN = new Object();
    private static final Object BUSY = new Object();
    private static final int UNKNOWN = -2;
    private static final int DEEPEST = 900;
    private static final Fraction LARGEST = Fraction.of(BigDecimal.TEN.pow(24));
    private static final Fraction MOST_UNITS = Fraction.of(BigDecimal.TEN.pow(Limits.WHOLE_DIGITS));

    final StepChain chain;
    final StepLimits limits = new StepLimits();

    private final WorkingDays calendar;
    private final @Nullable Step[] steps;
    private final @Nullable Object[] @Nullable [] values;
    private final int[] @Nullable [] @Nullable [] chosenRows;
    private final int[] sizes;
    private int depth;

    /** A step has no value for these items, and why. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Step step;
        final int[] items;
        final transient Bilingual why;

        Failure(Step step, int[] items, Bilingual why) {
            super(null, null, false, false);
            this.step = step;
            this.items = items;
            this.why = why;
        }
    }

    StepValues(OwnPlan plan, StepChain chain) {
        super(chain.lists().size());
        this.chain = chain;
        this.calendar = new PlanCalendar(plan, limits);
        this.steps = new Step[chain.slots().size()];
        this.values = new Object[chain.slots().size()][];
        this.chosenRows = new int[chain.tables().size()][][];
        this.sizes = new int[chain.lists().size()];
        Arrays.fill(sizes, UNKNOWN);
        chain.steps().forEach(step -> steps[step.slot().index()] = step);
    }

    @Nullable
    Step step(int slot) {
        return steps[slot];
    }

    /** A negative size is a list that is not given. */
    void size(ItemList list, int size) {
        sizes[list.index()] = size;
    }

    void set(Slot slot, int offset, @Nullable Object value) {
        cells(slot)[offset] = value == null ? NOT_GIVEN : value;
    }

    /** How many values there are for these lists. */
    long count(List<Integer> lists) {
        long count = 1;
        for (int list : lists) {
            count *= Math.max(0, size(list));
        }
        return count;
    }

    /** Stands at the items whose values are at this place among all for these lists. */
    void standAt(List<Integer> lists, int offset) {
        int rest = offset;
        for (int i = lists.size() - 1; i >= 0; i--) {
            items[lists.get(i)] = rest % sizes[lists.get(i)];
            rest /= sizes[lists.get(i)];
        }
    }

    void standAt(int[] others) {
        items = others.clone();
    }

    void standAt(int list, int item) {
        items[list] = item;
    }

    int[] position() {
        return items.clone();
    }

    int item(int list) {
        return items[list];
    }

    int offset(List<Integer> lists) {
        return lists.isEmpty()
                ? 0
                : lists.size() == 1
                        ? items[lists.get(0)]
                        : items[lists.get(0)] * sizes[lists.get(1)] + items[lists.get(1)];
    }

    /** Whether the value for the present items has been worked out. */
    boolean has(Slot slot) {
        @Nullable Object[] cells = values[slot.index()];
        Object cell = cells == null ? null : cells[offset(slot.lists())];
        return cell != null && cell != BUSY;
    }

    /** The value for the present items, without working anything out. */
    @Nullable
    Object known(Slot slot) {
        return has(slot) ? value(slot.index()) : null;
    }

    /** The rows that applied for the present items, of which the one past the last is the default. */
    int[] rows(TableUse table) {
        int[] @Nullable [] chosen = chosenRows[table.index()];
        int[] rows = chosen == null ? null : chosen[offset(table.lists())];
        return rows == null ? new int[0] : rows;
    }

    @Override
    public @Nullable Object value(int index) {
        Slot slot = chain.slots().get(index);
        @Nullable Object[] cells = cells(slot);
        int offset = offset(slot.lists());
        if (cells[offset] == null) {
            Step step = Objects.requireNonNull(steps[index]);
            if (depth > 0) {
                catchUp(step, cells, offset);
            }
            cells[offset] = BUSY;
            set(slot, offset, compute(step));
        }
        if (cells[offset] == BUSY) {
            throw new Incomputable(
                    "\"%s\" needs its own value",
                    "„%s” potrzebuje własnej wartości", slot.term().label());
        }
        return cells[offset] == NOT_GIVEN ? null : cells[offset];
    }

    @Override
    public int size(int list) {
        if (sizes[list] == UNKNOWN) {
            Step step = Objects.requireNonNull(steps[chain.lists().get(list).key()]);
            List<Object> made = guarded(step, () -> ListItems.of(step, this));
            sizes[list] = made.size();
            for (int i = 0; i < made.size(); i++) {
                set(step.slot(), i, made.get(i));
            }
        }
        return sizes[list];
    }

    @Override
    public WorkingDays calendar() {
        return calendar;
    }

    @Override
    public void spend(long work) {
        limits.work(work);
    }

    /** A formula that is no step's, for the present items. */
    @Nullable
    Object of(Compiled formula, int work) {
        ownItems = items.clone();
        limits.work(work);
        return formula.code().run(this);
    }

    /** Works out the earlier items first, so that a chain of them is a loop and not a recursion. */
    private void catchUp(Step step, @Nullable Object[] cells, int offset) {
        List<Integer> lists = step.slot().lists();
        if (lists.isEmpty() || chain.lists().get(lists.get(lists.size() - 1)).isParticipants()) {
            return;
        }
        int list = lists.get(lists.size() - 1);
        int item = items[list];
        int first = item;
        while (first > 0 && cells[offset - item + first - 1] == null) {
            first--;
        }
        for (items[list] = first; items[list] < item; items[list]++) {
            value(step.slot().index());
        }
    }

    private @Nullable Object[] cells(Slot slot) {
        @Nullable Object[] cells = values[slot.index()];
        if (cells == null) {
            long count = count(slot.lists());
            // Asking for the size of a step's list makes the list, and these cells with it.
            cells = values[slot.index()];
            if (cells == null) {
                limits.values(count);
                cells = new Object[(int) count];
                values[slot.index()] = cells;
            }
        }
        return cells;
    }

    private @Nullable Object compute(Step step) {
        return guarded(step, () -> {
                    TableUse table = step.table();
                    Object value = table == null
                            ? step.results().get(0).compiled().code().run(this)
                            : RowChoice.value(step, table, chosen(table), this);
                    return Optional.ofNullable(
                            value instanceof Fraction number ? checked(step.format(), number) : value);
                })
                .orElse(null);
    }

    private <T> T guarded(Step step, Supplier<T> work) {
        int[] outer = ownItems;
        int[] own = items.clone();
        ownItems = own;
        depth += step.depth() + 2;
        try {
            if (depth > DEEPEST) {
                throw new Incomputable(
                        "it carries a value through too many later steps",
                        "przenosi wartość przez zbyt wiele późniejszych kroków");
            }
            limits.work(step.work());
            return work.get();
        } catch (Incomputable failure) {
            throw new Failure(step, own, failure.why());
        } finally {
            depth -= step.depth() + 2;
            ownItems = outer;
        }
    }

    private int[] chosen(TableUse table) {
        int[] @Nullable [] chosen = chosenRows[table.index()];
        if (chosen == null) {
            chosen = new int[(int) count(table.lists())][];
            chosenRows[table.index()] = chosen;
        }
        int offset = offset(table.lists());
        if (chosen[offset] == null) {
            chosen[offset] = RowChoice.rows(table, this);
        }
        return chosen[offset];
    }

    static Fraction checked(Format format, Fraction number) {
        Fraction most = format.isWhole() ? MOST_UNITS : LARGEST;
        if (number.isLarge() && (number.compareTo(most) >= 0 || number.negated().compareTo(most) >= 0)) {
            throw new Incomputable("its value is absurdly large", "wartość jest absurdalnie duża");
        }
        if (format.isWhole() && (!number.isWhole() || number.signum() < 0)) {
            throw new Incomputable(
                    "it must be a whole number that is not negative, and is %s",
                    "musi być liczbą całkowitą nieujemną, a wynosi %s",
                    Bilingual.in(language -> number.ending(Limits.DECIMALS)
                            .map(language::number)
                            .orElseGet(() -> language.number(number.decimal(4, RoundingMode.DOWN)) + "…")));
        }
        return number;
    }
}
