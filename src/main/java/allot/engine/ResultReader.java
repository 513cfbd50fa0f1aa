package allot.engine;

import allot.base.Json;
import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import allot.plan.Format;
import allot.plan.Vocabulary;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/**
 * Reads the result out of working memory. A type marked {@code @result} has one fact, whose fields are the result's
 * own; the facts of a type marked {@code @result("name")} make a list, by {@code position} and then as inserted.
 */
public final class ResultReader {
    private final RuleSet rules;
    private final Vocabulary vocabulary;
    private final Trace trace;

    ResultReader(RuleSet rules, Vocabulary vocabulary, Trace trace) {
        this.rules = rules;
        this.vocabulary = vocabulary;
        this.trace = trace;
    }

    ObjectNode read(KieSession session) {
        Map<FactClass, List<Object>> facts = new HashMap<>();
        session.<FactHandle>getFactHandles(this::isResult).stream()
                .sorted(Comparator.comparingLong(FactHandle::getId))
                .map(FactHandle::getObject)
                .forEach(fact -> facts.computeIfAbsent(rules.typeOf(fact), key -> new ArrayList<>())
                        .add(fact));
        ObjectNode result = Json.object();
        Map<String, JsonNode> lists = new TreeMap<>(Comparator.reverseOrder());
        for (FactClass type : rules.types()) {
            List<Object> found = facts.getOrDefault(type, List.of());
            if (type.has("result") && !type.valueOf("result").isEmpty()) {
                lists.put(type.valueOf("result"), list(type, found));
            } else if (type.has("result") && found.size() == 1) {
                result.setAll(object(type, found.get(0)));
            } else if (type.has("result")) {
                throw Undecidable.in(
                        type.name(),
                        "the rules gave %s of these, not one.",
                        "reguły dały ich %s, a nie jeden.",
                        found.size());
            }
        }
        return result.setAll(lists);
    }

    private boolean isResult(Object fact) {
        FactClass type = rules.typeOf(fact);
        return type != null && type.has("result");
    }

    private ArrayNode list(FactClass type, List<Object> facts) {
        ArrayNode list = Json.array();
        facts.stream()
                .sorted(Comparator.comparingLong(
                        fact -> type.get(fact, "position") instanceof Long position ? position : 0))
                .forEach(fact -> list.add(object(type, fact)));
        return list;
    }

    private ObjectNode object(FactClass type, Object fact) {
        ObjectNode json = Json.object();
        for (FactClass.Slot field : type.shown()) {
            Object value = field.get(fact);
            if (value != null) {
                json.set(field.name(), value(field.name(), value));
            }
        }
        if (type.has("reason")) {
            trace.justify(json);
        }
        return json;
    }

    private JsonNode value(String name, Object value) {
        FactClass type = rules.typeOf(value);
        if (type != null) {
            return object(type, value);
        }
        if (value instanceof BigDecimal amount && vocabulary.format(name) == Format.MONEY) {
            return Json.value(amount.setScale(2, RoundingMode.UNNECESSARY));
        }
        return Json.value(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
    }
}
