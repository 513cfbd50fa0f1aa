package allot.plan;

import allot.base.Bilingual;
import allot.base.Json;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A case with the answer that the plan must give. Exactly one of {@code result}, {@code refused} and {@code invalid}
 * is there.
 *
 * @param readings open points that it reads differently from the readings table
 * @param text the text that must be chosen
 * @param result members that the result must have; others may be there too
 * @param steps values of an own plan's steps that are in no result; it then has a {@code result} too, if only an empty one
 * @param warnings all the warning codes that the decision must carry
 * @param invalid all the pointers at which the facts must be found invalid
 */
public record Scenario(
        Bilingual name,
        @Nullable JsonNode facts,
        @Nullable Map<String, String> readings,
        @Nullable String text,
        @Nullable JsonNode result,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<OfSteps> steps,
        @Nullable List<String> warnings,
        @Nullable Refused refused,
        @Nullable List<String> invalid) {

    public record Refused(@Nullable String clause, @Nullable String code) {}

    /** The values of steps by their fields, for one person or item of a list, or else for the case. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OfSteps(@Nullable String item, JsonNode values) {
        public List<String> items() {
            return item == null ? List.of() : List.of(item);
        }
    }

    public List<OfSteps> allSteps() {
        return Objects.requireNonNullElse(steps, List.of());
    }

    public Scenario with(Bilingual otherName, JsonNode otherFacts) {
        return new Scenario(otherName, otherFacts, readings, text, result, steps, warnings, refused, invalid);
    }

    /** As its file has it. */
    public ObjectNode toJson() {
        ObjectNode json = ((ObjectNode) Json.tree(this)).removeNulls();
        if (json.path("refused") instanceof ObjectNode refusal) {
            refusal.removeNulls();
        }
        return json;
    }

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
