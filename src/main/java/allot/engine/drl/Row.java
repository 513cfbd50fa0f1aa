package allot.engine.drl;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A table row that applied: its results, and the inputs it applied to. A rule may insert it as a fact. */
public interface Row {

    /** The table's id; a getter, so that a pattern can say {@code Row(table == "terms")}. */
    String getTable();

    String getClause();

    long count(String name);

    BigDecimal number(String name);

    LocalDate day(String name);

    String text(String name);

    boolean is(String name);
}
