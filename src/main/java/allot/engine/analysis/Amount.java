package allot.engine.analysis;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A decimal among the facts that belongs to the company and not to a person.
 *
 * @param name its name in the vocabulary
 * @param label its label, with the year where it is one of several: "Net profit, 2022"
 */
public record Amount(String pointer, String name, Bilingual label, BigDecimal value) {
    private static final int GROSZ = 2;

    /** Those of valid facts, in the order of the schema; of a list of years, the latest first. */
    static List<Amount> in(Plan plan, Kind kind, JsonNode facts) {
        return in(plan.wordingFacts(kind.id()), kind.facts(), facts, "", "").toList();
    }

    /** The least change that is searched for: a grosz, or a unit of the amount's last decimal where that is less. */
    BigDecimal step() {
        return BigDecimal.ONE.movePointLeft(
                Math.max(GROSZ, value.stripTrailingZeros().scale()));
    }

    ObjectNode toJson(Language language) {
        return Json.object()
                .put("pointer", pointer)
                .put("label", label.in(language))
                .put("value", value.toPlainString());
    }

    private static Stream<Amount> in(Plan plan, Field field, JsonNode json, String pointer, String key) {
        if (json.isMissingNode() || field.name().equals(People.LIST)) {
            return Stream.empty();
        }
        return switch (field.type()) {
            case DECIMAL -> {
                Bilingual label = Bilingual.of("%s%s", "%s%s", plan.vocabulary().label(field.name()), key);
                yield Stream.of(new Amount(pointer, field.term(), label, new BigDecimal(json.asText())));
            }
            case OBJECT ->
                field.fields().values().stream()
                        .flatMap(each -> in(plan, each, json.path(each.name()), pointer + "/" + each.name(), key));
            case LIST -> {
                String by = field.schema().path("x-uniqueBy").asText();
                yield IntStream.range(0, json.size())
                        .boxed()
                        .sorted(Comparator.comparingLong(
                                i -> -json.path(i).path(by).asLong()))
                        .flatMap(i -> {
                            String itemKey = ", " + json.path(i).path(by).asText(String.valueOf(i + 1));
                            return in(plan, field.element(), json.path(i), pointer + "/" + i, itemKey);
                        });
            }
            case TEXT, COUNT, DAY, FLAG -> Stream.empty();
        };
    }
}
