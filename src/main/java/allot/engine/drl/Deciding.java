package allot.engine.drl;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The global {@code decision}: what a rule's consequence may do besides inserting and modifying facts.
 *
 * <p>A call passes a table its inputs: a name followed by its value, or a bound fact or row, which stands for all its
 * fields. The engine adds the readings and the text. A name that is not passed is looked for among the rule's variables
 * ({@code $year} is {@code year}) and then its bound facts, which released rules rely on.
 */
public interface Deciding {

    /** The one row that applies, put on the trace. */
    Row table(String id, Object... inputs);

    /** Every row of a collecting table that applies, each put on the trace. */
    List<Row> rows(String id, Object... inputs);

    /** The rows that apply, kept off the trace until a rule cites them. */
    List<Row> lookUp(String id, Object... inputs);

    /** Puts a row that was looked up on the trace. */
    Row cite(Row row);

    /** Has this firing's sentence cite a clause that only the case settles. */
    void under(String clause);

    /** A number that orders facts as the request gave them, even where one of their own is named {@code position}. */
    long placeOf(Object fact);

    /** Inserts each of these as a fact, in their order. */
    void insertAll(List<?> facts);

    /** Takes an own plan's steps, and inserts the facts that they conclude. */
    void takeSteps();

    /** Records what this rule gave, and returns it. */
    <T> T gives(String name, T value);

    long gives(String name, long count);

    /**
     * What the result would be without the facts at these pointers, such as exits that were still to come on some day.
     * Nothing of it reaches the trace. Null where the plan would refuse that case.
     */
    @Nullable
    Document resultWithout(List<String> pointers);

    /**
     * Moves units in the register, under the clause that this firing cites last. A movement of 0 units, or with a null
     * day, is not made. It counts only while the decision is being entered.
     */
    Move move(String who, String pool, long units, String from, String to, @Nullable LocalDate on);

    /** Moves whatever is in a state on that day, after the day's other movements. */
    Move moveRest(String who, String pool, String from, String to, @Nullable LocalDate on);

    /** Multiplies every balance and limit at the start of a day. Several decisions may tell of the same split. */
    void split(LocalDate on, long sharesBefore, long sharesAfter, boolean keepsPrices);

    /** The most that may ever be used of a pool of this decision's period, in the units of a day. */
    void limitPool(String pool, long units, LocalDate countedOn);
}
