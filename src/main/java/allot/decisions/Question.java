package allot.decisions;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * What a caller wants decided.
 *
 * @param revision where given, the plan must still be at this revision
 */
public record Question(
        String plan, String kind, JsonNode facts, @Nullable String revision) {}
