package allot.plan;

import allot.base.Bilingual;
import allot.base.Json;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A case with the answer that the plan must give. Exactly one of {@code result}, {@code refused} and {@code invalid}
 * is there.
 *
 * @param readings open points that it reads differently from the readings table
 * @param text the text that must be chosen
 * @param result members that the result must have; others may be there too
 * @param warnings all the warning codes that the decision must carry
 * @param invalid all the pointers at which the facts must be found invalid
 */
public record Scenario(
        Bilingual name,
        @Nullable JsonNode facts,
        @Nullable Map<String, String> readings,
        @Nullable String text,
        @Nullable JsonNode result,
        @Nullable List<String> warnings,
        @Nullable Refused refused,
        @Nullable List<String> invalid) {

    public record Refused(@Nullable String clause, @Nullable String code) {}

    /** One file of {@code scenarios/}. Its {@code facts} stand in for the top-level facts that a scenario leaves out. */
    public record Suite(String kind, @Nullable JsonNode facts, List<Scenario> scenarios) {

        static Suite read(Revision revision, String path) {
            return PlanFiles.read(revision, path, new TypeReference<Suite>() {});
        }

        public JsonNode factsOf(Scenario scenario) {
            ObjectNode all = facts instanceof ObjectNode shared ? shared.deepCopy() : Json.object();
            return scenario.facts() instanceof ObjectNode own
                    ? all.<ObjectNode>setAll(own.deepCopy()).removeNulls()
                    : all;
        }
    }
}
