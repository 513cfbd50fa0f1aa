package allot.engine;

import org.jspecify.annotations.Nullable;

/**
 * A DRL rule, a table's row, or an own plan's formula.
 *
 * @param source {@code drl}, {@code dmn} or {@code step}
 * @param clause empty where it cites none, which fails the plan's checks
 * @param path its file in the revision
 * @param name the sentence that names a DRL rule
 * @param refuses whether it always ends the case without a decision
 */
public record RuleInfo(
        String id,
        String source,
        String clause,
        String path,
        @Nullable String name,
        boolean refuses) {}
