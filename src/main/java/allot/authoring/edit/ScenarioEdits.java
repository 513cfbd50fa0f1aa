package allot.authoring.edit;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.plan.Field;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Edits of a plan's scenarios, each from a plan to its next revision. */
public final class ScenarioEdits {
    private static final int LONGEST_NAME = 200;

    /** The facts that hold the id of a person. */
    private static final Set<String> PERSON_IDS = Set.of("id", "participant", "tieOrder");

    private ScenarioEdits() {}

    /** The scenario expects all that the draft answers now. It stays in the rules for good, so it keeps no name. */
    static Revision added(Rulebook book, String kind, Bilingual typedName, JsonNode given) {
        Plan plan = book.plan();
        Bilingual name = DraftFaults.line("/name", typedName, LONGEST_NAME);
        if (plan.scenarios().values().stream()
                .flatMap(suite -> suite.scenarios().stream())
                .anyMatch(each -> each.name().equals(name))) {
            throw DraftFaults.at("/name", "Another example has this name.", "Inny przykład ma już tę nazwę.");
        }
        JsonNode facts = withoutNames(plan.kind(kind).facts(), given);
        Attempt attempt = book.attempt(kind, facts, Map.of());
        Refusal refusal = attempt.refusal();
        if (refusal != null && (!refusal.faults().isEmpty() || refusal.code().equals("undecidable"))) {
            throw refusal;
        }
        String path = plan.id() + "/scenarios/added-" + kind + ".yaml";
        ObjectNode file = plan.revision().files().containsKey(path)
                ? (ObjectNode) PlanFiles.tree(plan.revision(), path)
                : Json.object().put("kind", kind);
        ObjectNode scenario = file.withArrayProperty("scenarios").addObject();
        scenario.set("name", Json.tree(name));
        scenario.set("facts", facts);
        scenario.setAll(Expectations.of(attempt));
        return plan.revision().with(path, YamlEdits.of(plan.revision(), path, file));
    }

    /** The name shows that the place still holds the scenario that the editor saw there. */
    public static Revision removed(Plan plan, String path, int index, Bilingual name) {
        Scenario.Suite suite = plan.scenarios().get(path);
        List<Scenario> scenarios = suite == null ? List.of() : suite.scenarios();
        Versions.require(
                name.toString(),
                index >= 0 && index < scenarios.size()
                        ? scenarios.get(index).name().toString()
                        : "",
                name);
        JsonNode file = PlanFiles.tree(plan.revision(), path);
        ((ArrayNode) file.path("scenarios")).remove(index);
        Map<String, String> files = new HashMap<>(plan.revision().files());
        files.compute(path, (key, content) -> scenarios.size() == 1 ? null : YamlEdits.of(plan.revision(), path, file));
        return new Revision(plan.id(), files);
    }

    /** The facts with other ids for their people. The ids keep their order, in case a rule settles a tie by it. */
    static JsonNode anonymous(Field schema, JsonNode facts) {
        SortedSet<String> ids = new TreeSet<>();
        PERSON_IDS.forEach(name -> facts.findValues(name)
                .forEach(found -> (found.isArray() ? found : List.of(found)).forEach(id -> ids.add(id.asText()))));
        String pattern = "person-%0" + String.valueOf(ids.size()).length() + "d";
        Map<String, String> others = new HashMap<>();
        ids.forEach(id -> others.put(id, String.format(Locale.ROOT, pattern, others.size() + 1)));
        return copy(schema, facts, others);
    }

    public static JsonNode withoutNames(Field schema, JsonNode facts) {
        return copy(schema, facts, Map.of());
    }

    private static JsonNode copy(Field field, JsonNode value, Map<String, String> ids) {
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(copy(field.element(), item, ids)));
            return items;
        }
        if (value.isObject()) {
            ObjectNode members = Json.object();
            value.properties().forEach(member -> {
                Field known = field.fields().get(member.getKey());
                if (known == null || !known.schema().path("x-personal").asBoolean()) {
                    members.set(
                            member.getKey(), known == null ? member.getValue() : copy(known, member.getValue(), ids));
                }
            });
            return members;
        }
        String other = PERSON_IDS.contains(field.name()) ? ids.get(value.asText()) : null;
        return other == null ? value : TextNode.valueOf(other);
    }
}
