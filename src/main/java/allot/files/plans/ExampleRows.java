package allot.files.plans;

import allot.base.Json;
import allot.base.Language;
import allot.engine.check.ExpectedValues;
import allot.engine.decision.Result;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a scenario as rows of the Examples sheet: For, Name, Given and Expected. */
final class ExampleRows {
    static final Keyword REFUSED = Keyword.of("Refused under", "Odmowa na podstawie", "Refused", "Odmowa");
    static final Keyword ALLOWED = Keyword.of("Allowed", "Dozwolone");
    private static final int MOST_ROWS = 2000;

    private final StepChain chain;
    private final Language language;
    private final List<List<String>> rows = new ArrayList<>();

    /** A scenario with all its facts. */
    record Example(String kind, Scenario scenario) {}

    private ExampleRows(StepChain chain) {
        this.chain = chain;
        this.language = chain.names().language();
    }

    /** Those of a plan, by the path of their file. */
    static Map<String, List<Example>> examplesOf(Plan plan) {
        Map<String, List<Example>> all = new LinkedHashMap<>();
        plan.scenarios()
                .forEach((path, suite) -> all.put(
                        path,
                        suite.scenarios().stream()
                                .map(each -> new Example(suite.kind(), each.with(each.name(), suite.factsOf(each))))
                                .toList()));
        return all;
    }

    /** None for one that is too long for a sheet, or expects nothing that a row can say. */
    static List<List<String>> of(OwnPlan plan, Example example) {
        if (!plan.chains().containsKey(example.kind())) {
            return List.of();
        }
        ExampleRows writer = new ExampleRows(plan.chain(example.kind()));
        writer.facts(
                Objects.requireNonNullElseGet(example.scenario().facts(), Json::object),
                Objects.requireNonNullElse(example.scenario().readings(), Map.of()));
        int given = writer.rows.size();
        writer.expected(example.scenario());
        return writer.rows.size() == given || writer.rows.size() > MOST_ROWS ? List.of() : writer.rows;
    }

    private void facts(JsonNode facts, Map<String, String> readings) {
        for (Slot slot : chain.slots()) {
            if (readings.containsKey(slot.key())) {
                row("", slot, Json.value(readings.get(slot.key())), true);
            } else if (slot.lists().isEmpty()
                    && ExampleReader.isGiven(slot)
                    && facts.has(slot.term().field())) {
                row("", slot, facts.path(slot.term().field()), true);
            }
        }
        for (ItemList list : chain.lists()) {
            Slot key = chain.slots().get(list.key());
            for (JsonNode item : list.ofFacts() ? facts.path(list.term().field()) : Json.array()) {
                List<Slot> given = chain.slots().stream()
                        .filter(slot -> slot.isFact()
                                && slot.lists().equals(key.lists())
                                && item.has(slot.term().field()))
                        .toList();
                given.stream()
                        .skip(given.size() > 1 ? 1 : 0)
                        .forEach(slot -> row(
                                words(key, item.path(key.term().field())),
                                slot,
                                item.path(slot.term().field()),
                                true));
            }
        }
    }

    private void expected(Scenario scenario) {
        Optional.ofNullable(scenario.refused())
                .map(Scenario.Refused::clause)
                .ifPresent(clause -> rows.add(List.of("", REFUSED.in(language), "", clause)));
        JsonNode result = Objects.requireNonNullElseGet(scenario.result(), Json::object);
        if (result.has(Result.ALLOWED)) {
            rows.add(List.of(
                    "",
                    ALLOWED.in(language),
                    "",
                    (result.path(Result.ALLOWED).asBoolean() ? Keyword.YES : Keyword.NO).in(language)));
        }
        ExpectedValues.in(chain, scenario)
                .forEach(
                        each -> row(String.join("; ", each.items()), each.step().slot(), each.value(), false));
    }

    private void row(String item, Slot slot, JsonNode value, boolean given) {
        String words = value.isArray()
                ? value.valueStream().map(each -> words(slot, each)).collect(Collectors.joining("; "))
                : words(slot, value);
        rows.add(List.of(item, slot.term().label().in(language), given ? words : "", given ? "" : words));
    }

    private String words(Slot slot, JsonNode value) {
        Format format = slot.term().format();
        if (value.isNull() || value.isBoolean()) {
            return (value.isNull() ? Keyword.NOT_GIVEN : value.asBoolean() ? Keyword.YES : Keyword.NO).in(language);
        }
        if (!format.typeRef().equals("number") || !value.asText().matches("-?\\d+(\\.\\d+)?(E[-+]?\\d\\d?)?")) {
            return value.asText();
        }
        return new StepFormulaWords(chain.names(), language).of(new Literal(new BigDecimal(value.asText())))
                + (format == Format.PERCENT ? "%" : "");
    }
}
