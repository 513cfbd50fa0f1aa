package allot.engine.recall;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.plan.Field;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The facts as they were sent, and what the register adds to them or says otherwise. */
public final class Recollection {
    private static final int MOST_FAULTS = 1000;
    private static final int LONGEST_VALUE = 300;

    private final Field schema;
    private final JsonNode sent;
    private final JsonNode facts;
    private final List<RecalledFact> recalled = new ArrayList<>();
    private final Map<String, JsonNode> reliedOn = new LinkedHashMap<>();
    private final Map<String, JsonNode> known = new LinkedHashMap<>();
    private final List<Fault> disagreements = new ArrayList<>();
    private final Set<String> disagreeing = new LinkedHashSet<>();

    public Recollection(Field schema, JsonNode sent) {
        this.schema = schema;
        this.sent = sent;
        this.facts = sent.deepCopy();
    }

    public JsonNode sent() {
        return sent;
    }

    Field schema() {
        return schema;
    }

    /** A missing node says that there is no such fact. {@code decision} is the id of its source. */
    public void know(String pointer, JsonNode value, @Nullable String decision, boolean relies) {
        Field field = fieldAt(pointer);
        JsonNode given = facts.at(pointer);
        if (pointer.lastIndexOf('/') == 0) {
            known.put(field.name(), value);
        }
        if (relies) {
            reliedOn.put(pointer, value);
        }
        if (given.isMissingNode() && !value.isMissingNode()) {
            if (RecalledFact.put(facts, pointer, value)) {
                recalled.add(new RecalledFact(pointer, decision, true, relies));
            }
        } else if (!SameFact.holds(field, given, value)) {
            disagree(
                    pointer,
                    value,
                    decision,
                    new Bilingual("Leave it out, or correct that.", "Pomiń tę wartość albo zrób korektę."));
        } else if (relies && !value.isMissingNode()) {
            recalled.add(new RecalledFact(pointer, decision, false, true));
        }
    }

    void disagree(String pointer, JsonNode value, @Nullable String decision, Bilingual advice) {
        if (disagreements.size() >= MOST_FAULTS) {
            return;
        }
        Bilingual source = decision == null
                ? new Bilingual("The register", "Ewidencja")
                : Bilingual.of("Decision %s in the register", "Decyzja %s w ewidencji", decision);
        String shown = StringUtils.abbreviate(value.isValueNode() ? value.asText() : value.toString(), LONGEST_VALUE);
        disagreements.add(new Fault(
                pointer,
                value.isMissingNode()
                        ? Bilingual.of("%s has no such fact. %s", "%s nie zna takiego faktu. %s", source, advice)
                        : Bilingual.of("%s has %s here. %s", "%s podaje tu %s. %s", source, shown, advice)));
        Optional.ofNullable(decision).ifPresent(disagreeing::add);
    }

    /** With what the register added. Refuses where the caller gave any of it differently. */
    public JsonNode facts() {
        if (!disagreements.isEmpty()) {
            throw Refusal.invalid("register-disagrees", disagreements)
                    .with(Json.object().set("decisions", Json.tree(disagreeing)));
        }
        return facts;
    }

    public List<RecalledFact> recalled() {
        return recalled;
    }

    /** By name, each fact at the top that the register has; or has not, where that is a missing node. */
    public Map<String, JsonNode> known() {
        return known;
    }

    /** A copy of a decision's stored facts with what it relies on as it now is; empty where none of that has changed. */
    public Optional<JsonNode> updating(JsonNode stored, List<RecalledFact> thenRecalled) {
        Map<String, JsonNode> now = new LinkedHashMap<>();
        thenRecalled.stream()
                .filter(fact -> fact.reliedOn() && fact.added())
                .forEach(fact -> now.put(fact.pointer(), MissingNode.getInstance()));
        now.putAll(reliedOn);
        now.entrySet()
                .removeIf(fact -> SameFact.holds(fieldAt(fact.getKey()), stored.at(fact.getKey()), fact.getValue()));
        JsonNode updated = stored.deepCopy();
        now.forEach((pointer, value) -> RecalledFact.put(updated, pointer, value));
        return now.isEmpty() ? Optional.empty() : Optional.of(updated);
    }

    private Field fieldAt(String pointer) {
        Field field = schema;
        for (JsonPointer rest = JsonPointer.compile(pointer); !rest.matches(); rest = rest.tail()) {
            field = field.type() == Field.Type.LIST
                    ? field.element()
                    : field.fields().get(rest.getMatchingProperty());
            if (field == null) {
                throw new IllegalArgumentException("The facts have no " + pointer);
            }
        }
        return field;
    }
}
