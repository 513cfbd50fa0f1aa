package allot.authoring.examples;

import allot.base.IsoDay;
import allot.base.Json;
import allot.plan.own.Glossary;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case's facts moved to another period, by as many years as lie between the two periods' names. */
record PeriodShift(StepChain chain, int years) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    /** A plan may want one period's years, or every year so far. Both are offered, and then the years as they were. */
    static List<JsonNode> of(StepChain chain, JsonNode facts, String period) {
        Matcher from = YEAR.matcher(facts.path(Glossary.PERIOD).asText());
        Matcher to = YEAR.matcher(period);
        PeriodShift shift = new PeriodShift(
                chain, from.find() && to.find() ? Integer.parseInt(to.group()) - Integer.parseInt(from.group()) : 0);
        ObjectNode moved = ((ObjectNode) shift.days(facts)).put(Glossary.PERIOD, period);
        return Stream.<JsonNode>of(shift.withYears(moved, false), shift.withYears(moved, true), moved)
                .distinct()
                .toList();
    }

    private JsonNode days(JsonNode facts) {
        if (facts.isArray()) {
            return Json.array().addAll(facts.valueStream().map(this::days).toList());
        }
        if (facts.isObject()) {
            ObjectNode moved = Json.object();
            facts.forEachEntry((name, value) -> moved.set(name, name.equals(Glossary.ID) ? value : days(value)));
            return moved;
        }
        try {
            return IsoDay.looksLikeOne(facts.asText())
                    ? Json.value(LocalDate.parse(facts.asText()).plusYears(years))
                    : facts;
        } catch (DateTimeParseException onlyText) {
            return facts;
        }
    }

    private JsonNode withYears(ObjectNode facts, boolean everyYearSoFar) {
        ObjectNode changed = facts.deepCopy();
        for (ItemList list : chain.lists()) {
            Term key = chain.slots().get(list.key()).term();
            if (list.ofFacts()
                    && changed.path(list.term().field()) instanceof ArrayNode rows
                    && !rows.isEmpty()
                    && rows.valueStream()
                            .allMatch(row ->
                                    YEAR.matcher(row.path(key.field()).asText()).matches())) {
                if (everyYearSoFar) {
                    extend(rows, key.field());
                } else {
                    rows.forEach(row -> ofYear(
                            (ObjectNode) row, key.field(), row.path(key.field()).asInt() + years));
                }
            }
        }
        return changed;
    }

    /** A plan may list its years as choices. */
    private static ObjectNode ofYear(ObjectNode row, String key, int year) {
        return row.set(key, Json.value(row.path(key).isTextual() ? String.valueOf(year) : year));
    }

    private void extend(ArrayNode rows, String key) {
        ObjectNode last = (ObjectNode) rows.valueStream()
                .max(Comparator.comparing(row -> row.path(key).asInt()))
                .orElseThrow();
        int end = last.path(key).asInt() + years;
        IntStream.rangeClosed(last.path(key).asInt() + 1, end)
                .forEach(year -> rows.add(ofYear(last.deepCopy(), key, year)));
        rows.removeIf(row -> row.path(key).asInt() > end);
    }
}
