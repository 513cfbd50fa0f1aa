package allot.engine.drl;

import java.util.List;

/**
 * The global {@code decision}: what a rule's consequence may do besides inserting and modifying facts.
 *
 * <p>A table finds each of its inputs by name: among the name and value pairs given here, then the rule's variables
 * ({@code $year} is {@code year}), then the fields of the facts and rows that the rule has bound, then the readings.
 */
public interface Deciding {

    /** The one row that applies, put on the trace. */
    Row table(String id, Object... namesAndValues);

    /** Every row of a collecting table that applies, each put on the trace. */
    List<Row> rows(String id, Object... namesAndValues);

    /** The rows that apply, kept off the trace until a rule cites them. */
    List<Row> lookUp(String id, Object... namesAndValues);

    /** Puts a row that was looked up on the trace. */
    Row cite(Row row);

    /** Records what this rule gave, and returns it. */
    <T> T gives(String name, T value);

    long gives(String name, long count);
}
