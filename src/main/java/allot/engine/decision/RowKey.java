package allot.engine.decision;

import allot.base.Bilingual;
import allot.base.Json;
import allot.plan.Vocabulary;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What makes an item of a list in a result or in the facts "the same row" as an item of another: its id, or else
 * whichever it has of year, participant and pool. Rows that have none of them can be matched only by their place.
 *
 * @param members the naming members and their values
 */
public record RowKey(Map<String, JsonNode> members) {
    private static final String ID = "id";
    private static final List<String> OTHERWISE = List.of("year", Award.PARTICIPANT, Award.POOL);

    public static RowKey of(JsonNode row) {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        for (String name : row.has(ID) ? List.of(ID) : OTHERWISE) {
            if (row.has(name)) {
                members.put(name, row.get(name));
            }
        }
        return new RowKey(members);
    }

    /** Whether this is a list whose rows name themselves. */
    public static boolean namesRowsOf(JsonNode list) {
        // A person has several movements of one pool, so those go by their order.
        return !of(list.path(0)).isEmpty() && !list.path(0).has("to");
    }

    /** Each row under its key, in order. Rows that do not name themselves apart are all numbered from 1. */
    public static Map<RowKey, JsonNode> index(JsonNode list) {
        Map<RowKey, JsonNode> rows = new LinkedHashMap<>();
        list.forEach(row -> rows.put(of(row), row));
        if (rows.size() < list.size() || rows.keySet().stream().anyMatch(RowKey::isEmpty)) {
            rows.clear();
            list.forEach(row -> rows.put(new RowKey(Map.of(ID, Json.value(rows.size() + 1))), row));
        }
        return rows;
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** The rows that it names. There may be several where it is partial, as a scenario's award without its pool is. */
    public List<JsonNode> rowsIn(JsonNode list) {
        return list.valueStream()
                .filter(row -> members.entrySet().stream()
                        .allMatch(member -> member.getValue().equals(row.get(member.getKey()))))
                .toList();
    }

    /** In a plan's words. A person's id is the caller's own text, and stays as it is. */
    public Bilingual words(Vocabulary vocabulary) {
        return Bilingual.in(language -> members.entrySet().stream()
                .map(member -> member.getKey().equals(Award.PARTICIPANT)
                        ? member.getValue().asText()
                        : vocabulary.choice(member.getValue().asText()).in(language))
                .collect(Collectors.joining(", ")));
    }

    /** As in {@code anna@A}. */
    @Override
    public String toString() {
        return members.values().stream().map(JsonNode::asText).collect(Collectors.joining("@"));
    }
}
