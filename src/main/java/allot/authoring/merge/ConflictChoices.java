package allot.authoring.merge;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a person settles conflicts.
 *
 * @param byId the side that stands in each {@link Conflict}
 * @param otherwise the side that stands in all others; null leaves them open
 */
public record ConflictChoices(
        Map<String, ConflictSide> byId, @Nullable ConflictSide otherwise) {
    public static final ConflictChoices NONE = all(null);

    public static ConflictChoices all(@Nullable ConflictSide side) {
        return new ConflictChoices(Map.of(), side);
    }

    public @Nullable ConflictSide of(String conflict) {
        return byId.containsKey(conflict) ? byId.get(conflict) : otherwise;
    }
}
