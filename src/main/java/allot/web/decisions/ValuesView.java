package allot.web.decisions;

import allot.base.Json;
import allot.base.notation.ClauseNumbers;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Facts or a result of any kind, in words: its plain values as pairs, and each list of objects as a table. */
public record ValuesView(List<Pair> pairs, List<Listing> lists) {

    private static final List<String> NAMING = List.of("id", Award.PARTICIPANT, "from");

    /** A labelled value. Its {@code mark} is a class of the stylesheet, or empty. */
    public record Pair(String label, String value, String mark, boolean numeric) {}

    record Listing(String title, List<Pair> columns, List<List<Pair>> rows) {}

    public static ValuesView of(Wording wording, JsonNode object, Set<String> leftOut) {
        List<Pair> pairs = new ArrayList<>();
        List<Listing> lists = new ArrayList<>();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String name = member.getKey();
            JsonNode value = member.getValue();
            if (leftOut.contains(name) || (value.isContainerNode() && value.isEmpty())) {
                continue;
            }
            if (value.path(0).isObject()) {
                lists.add(listing(wording, name, value));
            } else {
                pairs.add(pair(wording, name, value));
            }
        }
        return new ValuesView(pairs, lists);
    }

    /** A copy of a result, which has no schema, in order: what names a row comes first, and the rest as in the vocabulary. */
    static JsonNode inOrder(Vocabulary vocabulary, JsonNode result) {
        if (result.isArray()) {
            return Json.array()
                    .addAll(result.valueStream()
                            .map(item -> inOrder(vocabulary, item))
                            .toList());
        }
        if (!result.isObject()) {
            return result;
        }
        ObjectNode ordered = Json.object();
        Stream.of(
                        NAMING.stream(),
                        vocabulary.names().keySet().stream(),
                        result.propertyStream().map(Map.Entry::getKey))
                .flatMap(names -> names)
                .filter(name -> result.has(name) && !ordered.has(name))
                .forEachOrdered(name -> ordered.set(name, inOrder(vocabulary, result.path(name))));
        return ordered;
    }

    public static Pair pair(Wording wording, String name, JsonNode value) {
        Vocabulary vocabulary = wording.plan().vocabulary();
        Format format = vocabulary.format(name);
        return new Pair(
                vocabulary.label(name).in(wording.language()),
                name.equals("clause") ? ClauseNumbers.bare(value.asText()) : words(wording, name, value),
                switch (name) {
                    case "clause" -> "clause";
                    case "status" -> "badge " + value.asText();
                    case Result.ALLOWED -> value.asBoolean() ? "up" : "down";
                    default -> format == Format.DAY ? "nowrap" : "";
                },
                Set.of(Format.MONEY, Format.PERCENT, Format.NUMBER, Format.COUNT)
                        .contains(format));
    }

    private static String words(Wording wording, String name, JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(member -> pair(wording, member.getKey(), member.getValue()))
                    .map(pair -> pair.label() + ": " + pair.value())
                    .collect(Collectors.joining("; "));
        }
        return value.isMissingNode() ? "" : wording.value(name, value);
    }

    private static Listing listing(Wording wording, String name, JsonNode items) {
        Set<String> names = new LinkedHashSet<>();
        items.forEach(item -> item.fieldNames().forEachRemaining(names::add));
        // Only a person's id is the caller's own text; any other names something of the plan, such as a deadline.
        UnaryOperator<String> as = column -> column.equals("id") && !name.equals(People.LIST) ? "deadline" : column;
        Function<JsonNode, List<Pair>> row = item -> names.stream()
                .map(column -> pair(wording, as.apply(column), item.path(column)))
                .toList();
        return new Listing(
                wording.plan().vocabulary().label(name).in(wording.language()),
                row.apply(Json.object()),
                items.valueStream().map(row).toList());
    }
}
