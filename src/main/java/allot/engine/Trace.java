package allot.engine;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The steps of one evaluation, with the warnings among them and the ones that make up each person's reason. */
final class Trace {
    /** A step with this effect tells a person why they keep a right, so its clause takes nothing from them. */
    private static final String KEEPS = "keeps";

    private final List<FiredStep> steps = new ArrayList<>();
    private final ArrayNode warnings = Json.array();
    private final Map<String, List<Integer>> reasons = new HashMap<>();

    /** The steps of an own plan come first, and are written already. */
    private List<ObjectNode> opening = List.of();

    void open(List<ObjectNode> written, ArrayNode theirWarnings) {
        opening = written;
        warnings.addAll(theirWarnings);
    }

    int add(FiredStep step) {
        steps.add(step);
        return opening.size() + steps.size() - 1;
    }

    private FiredStep step(int index) {
        return steps.get(index - opening.size());
    }

    void warn(String code, int index) {
        FiredStep step = step(index);
        ObjectNode warning = warnings.addObject()
                .put("code", code)
                .put("clause", step.clause())
                .put("step", index);
        if (step.subject().participant() != null) {
            warning.put("participant", step.subject().participant());
        }
    }

    void giveAsReason(int index) {
        String participant = step(index).subject().participant();
        if (participant != null) {
            reasons.computeIfAbsent(participant, id -> new ArrayList<>()).add(index);
        }
    }

    /** Adds to an award the steps of its reason and their clauses. */
    void justify(ObjectNode award) {
        String pool = award.path("pool").asText();
        List<String> clauses = new ArrayList<>();
        ArrayNode indexes = Json.array();
        for (int index : reasons.getOrDefault(award.path("participant").asText(), List.of())) {
            FiredStep step = step(index);
            if (step.subject().pool() == null || step.subject().pool().equals(pool)) {
                indexes.add(index);
                if (!KEEPS.equals(step.outputs().get("effect")) && !clauses.contains(step.clause())) {
                    clauses.add(step.clause());
                }
            }
        }
        if (clauses.isEmpty()) {
            throw Undecidable.in(
                    award.path("participant").asText(),
                    "no rule gives a reason for this award.",
                    "żadna reguła nie uzasadnia tego przydziału.");
        }
        clauses.forEach(award.putArray("clauses")::add);
        award.set("reasonSteps", indexes);
    }

    ArrayNode warnings() {
        return warnings;
    }

    ArrayNode toJson() {
        ArrayNode json = Json.array().addAll(opening);
        // A row that is cited for many people has its values written once.
        IdentityHashMap<Map<String, Object>, ObjectNode> ofRows = new IdentityHashMap<>();
        for (FiredStep step : steps) {
            json.add(
                    step.via() == null
                            ? step.toJson()
                            : step.toJson(values -> ofRows.computeIfAbsent(values, FiredStep::json)));
        }
        return json;
    }
}
