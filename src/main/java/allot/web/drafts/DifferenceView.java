package allot.web.drafts;

import allot.base.Json;
import allot.engine.analysis.People;
import allot.engine.decision.Difference;
import allot.engine.decision.RowKey;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a draft does to one case, in words.
 *
 * @param refusal why the draft refuses it, or empty
 */
record DifferenceView(List<Value> values, List<Award> awards, String refusal) {
    private static final String ABSENT = "–";

    record Value(String label, String before, String after) {}

    /** The outcomes are empty unless they differ. */
    record Award(
            String name, String pool, long before, long after, long by, String outcomeBefore, String outcomeAfter) {
        public String signed() {
            return by > 0 ? "+" : by < 0 ? "−" : "";
        }

        public long size() {
            return Math.abs(by);
        }
    }

    static DifferenceView of(Difference difference, JsonNode facts, Wording wording) {
        Map<String, String> names = People.names(facts);
        return new DifferenceView(
                difference.values().stream()
                        .flatMap(change -> values(wording, change))
                        .toList(),
                difference.awards().stream()
                        .map(change -> award(wording, names, change))
                        .toList(),
                difference.refusal() == null
                        ? ""
                        : difference.refusal().detail().in(wording.language()));
    }

    public boolean none() {
        return values.isEmpty() && awards.isEmpty() && refusal.isEmpty();
    }

    private static Award award(Wording wording, Map<String, String> names, Difference.AwardChange change) {
        boolean same = change.outcome().equals(change.otherOutcome());
        return new Award(
                names.getOrDefault(change.participant(), change.participant()),
                choice(wording, change.pool()),
                change.units(),
                change.otherUnits(),
                change.difference(),
                same ? "" : choice(wording, change.outcome()),
                same ? "" : choice(wording, change.otherOutcome()));
    }

    /** Of a list, such as deadlines, only the items that differ are shown, each with the members that do. */
    private static Stream<Value> values(Wording wording, Difference.ValueChange change) {
        String label =
                (change.pool() == null ? "" : choice(wording, change.pool()) + ": ") + label(wording, change.name());
        JsonNode before = change.value();
        JsonNode after = change.otherValue();
        if (!before.path(0).isObject() && !after.path(0).isObject()) {
            return Stream.of(
                    new Value(label, words(wording, change.name(), before), words(wording, change.name(), after)));
        }
        Map<RowKey, JsonNode> oldRows = RowKey.index(before);
        Map<RowKey, JsonNode> newRows = RowKey.index(after);
        return Stream.concat(oldRows.keySet().stream(), newRows.keySet().stream())
                .distinct()
                .map(key -> {
                    JsonNode old = oldRows.getOrDefault(key, Json.object());
                    JsonNode now = newRows.getOrDefault(key, Json.object());
                    return new Value(
                            label + ": "
                                    + key.words(wording.plan().vocabulary()).in(wording.language()),
                            members(wording, old, now),
                            members(wording, now, old));
                })
                .filter(value -> !value.before().equals(value.after()));
    }

    private static String members(Wording wording, JsonNode item, JsonNode other) {
        String members = item.propertyStream()
                .filter(member -> !RowKey.of(item).members().containsKey(member.getKey())
                        && !member.getValue().equals(other.path(member.getKey())))
                .map(member ->
                        label(wording, member.getKey()) + ": " + words(wording, member.getKey(), member.getValue()))
                .collect(Collectors.joining("; "));
        return members.isEmpty() ? ABSENT : members;
    }

    private static String words(Wording wording, String name, JsonNode value) {
        if (value.isObject()) {
            return members(wording, value, value.path(0));
        }
        return value.isMissingNode() || value.isNull() ? ABSENT : wording.counted(name, value);
    }

    private static String label(Wording wording, String name) {
        return wording.plan().vocabulary().label(name).in(wording.language());
    }

    private static String choice(Wording wording, String value) {
        return wording.plan().vocabulary().choice(value).in(wording.language());
    }
}
