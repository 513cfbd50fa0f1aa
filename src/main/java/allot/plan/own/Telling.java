package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.own.chain.Slot;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a step, or one row of its table, goes on the trace.
 *
 * @param inputs the values that it records; with its outputs, they fill its sentence
 * @param plain Allot's own wording
 * @param written the lawyer's, where there is one
 * @param about the step whose value the lawyer's sentence takes for granted: that it is given, and with {@code ifYes} that it is yes
 */
public record Telling(
        String rule,
        boolean ofRow,
        String clause,
        List<Slot> inputs,
        List<Slot> outputs,
        Said plain,
        @Nullable Said written,
        @Nullable Slot about,
        boolean ifYes) {
    /** Where a step over two lists says which clause applied to which items. */
    public static final String BY_CLAUSE = "byClause";

    /** A sentence with its places, under the id by which the trace names it. */
    public record Said(String id, Bilingual words) {}

    Map<String, Bilingual> sentences() {
        return written == null
                ? Map.of(plain.id(), plain.words())
                : Map.of(plain.id(), plain.words(), written.id(), written.words());
    }
}
