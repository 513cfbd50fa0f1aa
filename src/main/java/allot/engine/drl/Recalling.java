package allot.engine.drl;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The global {@code register}, for the rules that add what the register knows to the facts before they are decided. It
 * shows the decisions that stand, except the one being corrected.
 *
 * <p>A value is a text, count, decimal, day, flag or {@link Document}, or a list or map of those. A map's nulls are left
 * out. Null itself says that there is no such fact, so a caller who gives one disagrees.
 */
public interface Recalling {
    /** As they were sent. Only the day, the period and the participant have been checked. */
    Document getFacts();

    LocalDate getAsOf();

    @Nullable
    String getPeriod();

    @Nullable
    String getParticipant();

    /** Whether the caller says that earlier results were restated. */
    boolean isRestated();

    @Nullable
    Entered getCorrected();

    @Nullable
    Entered allocationOf(String period);

    /** In the order of the log, whatever their day. A null argument stands for any. */
    List<Entered> decisions(@Nullable String kind, @Nullable String period, @Nullable String participant);

    /** At the end of {@code asOf}, the oldest period first. A lot that first moves later is there, and empty. */
    List<Lot> lotsOf(String participant);

    List<Lot> lotsOf(String participant, LocalDate day);

    /** Everybody's lots of a period, at the end of {@code asOf}. */
    List<Lot> lotsIn(String period);

    List<Lot> lotsIn(String period, LocalDate day);

    /** Up to {@code asOf}, each with {@code on}, {@code sharesBefore}, {@code sharesAfter} and {@code decision}. */
    List<Document> getSplits();

    /** Also those after {@code asOf}. */
    List<Document> getAllSplits();

    /** The same, with lots counted as if this were the only split; with a null day, as if there were none. */
    Recalling asIfSplit(@Nullable LocalDate on, long sharesBefore, long sharesAfter);

    /** The rows that apply. It takes each name that the table reads, followed by its value. */
    List<Row> lookUp(String table, Object... inputs);

    /** A fact that a later entry may overtake, as a balance is. {@code decision} is the id of its source. */
    void knows(String pointer, @Nullable Object value, @Nullable String decision);

    /** A fact that must stay true: an entry that changes it, and with it this decision, is a conflict. */
    void reliesOn(String pointer, @Nullable Object value, @Nullable String decision);

    /** Adds the rows of a list that earlier periods' allocations have, and holds the caller's rows to them. */
    void carryRows(String list, String key);
}
