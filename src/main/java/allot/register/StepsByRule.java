package allot.register;

import allot.engine.decision.Decision;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An entered decision's trace, for the rules that recall what it worked out on the way to its result. */
public record StepsByRule(Map<String, List<JsonNode>> steps) {
    static StepsByRule in(Decision decision) {
        return new StepsByRule(decision.json()
                .path("trace")
                .valueStream()
                .collect(Collectors.groupingBy(step -> step.path("rule").asText())));
    }

    List<JsonNode> of(String rule) {
        return steps.getOrDefault(rule, List.of());
    }
}
