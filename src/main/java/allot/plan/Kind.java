package allot.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question that a plan answers.
 *
 * @param schema its JSON Schema, with every reference written out
 * @param facts the same schema as a tree of fields
 * @param ruleFiles the paths of its DRL files, in firing order
 */
public record Kind(
        String id, JsonNode schema, Field facts, List<String> ruleFiles, Manifest.@Nullable PeriodFrom periodFrom) {

    /** Facts that the plan decides, from the schema's {@code examples}. */
    public JsonNode example() {
        return schema.path("examples").path(0);
    }

    /** The period that these facts are about, where they are about one. */
    public Optional<String> period(JsonNode given) {
        return Optional.ofNullable(
                periodFrom == null
                        ? given.path("period").textValue()
                        : periodFrom.periods().get(given.path(periodFrom.fact()).asText()));
    }
}
