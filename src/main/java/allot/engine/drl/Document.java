package allot.engine.drl;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object among some facts or in a result. A member that is absent, or of another type, reads as null. */
public interface Document {
    /** Its JSON pointer within the facts or the result. */
    String getAt();

    boolean has(String name);

    @Nullable
    String text(String name);

    @Nullable
    Long count(String name);

    @Nullable
    BigDecimal number(String name);

    @Nullable
    LocalDate day(String name);

    /** False where it is absent. */
    boolean is(String name);

    @Nullable
    Document object(String name);

    /** The objects of a list; none where it is absent. */
    List<Document> list(String name);

    /** The strings of a list; none where it is absent. */
    List<String> texts(String name);

    /** The first object of a list that has this text under the key. */
    @Nullable
    Document find(String list, String key, String text);
}
