package allot.web.decisions;

import allot.base.Json;
import allot.engine.analysis.People;
import allot.engine.decision.Difference;
import allot.engine.decision.Result;
import allot.engine.decision.RowKey;
import allot.engine.facts.ImportWarning;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One value that differs between two sets of facts, or two results. */
record ChangedValue(String label, String before, String after) {
    static final String ABSENT = "–";

    /** Rows are matched by what identifies them, so that removing one does not seem to change all those after it. */
    static List<ChangedValue> between(Wording wording, JsonNode before, JsonNode after) {
        Map<String, String> old = new LinkedHashMap<>();
        Map<String, String> changed = new LinkedHashMap<>();
        flatten(wording, "", before, old);
        flatten(wording, "", after, changed);
        return Stream.concat(old.keySet().stream(), changed.keySet().stream())
                .distinct()
                .map(label ->
                        new ChangedValue(label, old.getOrDefault(label, ABSENT), changed.getOrDefault(label, ABSENT)))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    /** The parts of one changed member of a result, each under the name of its pool if it has one. */
    static List<ChangedValue> of(Wording wording, Difference.ValueChange change) {
        String pool = change.pool() == null
                ? ""
                : wording.plan().vocabulary().choice(change.pool()).in(wording.language()) + " › ";
        return between(
                        wording,
                        Json.object().set(change.name(), change.value()),
                        Json.object().set(change.name(), change.otherValue()))
                .stream()
                .map(part -> new ChangedValue(pool + part.label(), part.before(), part.after()))
                .toList();
    }

    private static void flatten(Wording wording, String place, JsonNode object, Map<String, String> values) {
        Vocabulary vocabulary = wording.plan().vocabulary();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            if (member.getKey().equals(ImportWarning.FACT)
                    && !vocabulary.names().containsKey(ImportWarning.FACT)) {
                continue;
            }
            String label = place + vocabulary.label(member.getKey()).in(wording.language());
            JsonNode value = member.getValue();
            if (value.isObject() && member.getKey().equals(Result.VALUES)) {
                value.forEachEntry((field, shown) ->
                        flatten(wording, place, Json.object().set(wording.plan().termOfValue(field), shown), values));
            } else if (value.isObject()) {
                flatten(wording, label + " › ", value, values);
            } else if (value.path(0).isObject()) {
                RowKey.index(value).forEach((key, row) -> {
                    String name = member.getKey().equals(People.LIST)
                            ? key.toString()
                            : key.words(vocabulary).in(wording.language());
                    flatten(wording, label + " › " + name + " › ", row, values);
                });
            } else if (!value.isMissingNode() && !value.isNull() && !(value.isArray() && value.isEmpty())) {
                values.put(label, wording.value(member.getKey(), value));
            }
        }
    }
}
