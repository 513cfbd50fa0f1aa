package allot.plan.own;

import allot.base.Json;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Scenario;
import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType.Sort;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;

/** The JSON Schemas of a kind of an own plan, which follow from its facts and steps. */
public record OwnSchemas(StepsFile file, StepChain chain) {
    /** The member of the facts that says what a person has in each of their pools. */
    public static final String POOL_BALANCES = "poolBalances";

    private static final int LONGEST_ID = 100;
    private static final int LONGEST_TEXT = 200;
    private static final long MOST_UNITS = 9_999_999_999_999L;

    /** Its example is the first scenario that expects a result, or else only shows the shape of the facts. */
    ObjectNode facts(OwnPlan own, Manifest manifest, List<Scenario.Suite> suites) {
        ObjectNode schema = object();
        ObjectNode period = of("string");
        put(
                schema,
                Glossary.PERIOD,
                file.cameFromDmn()
                        ? period.put("maxLength", LONGEST_ID)
                        : period.set("enum", Json.tree(manifest.periods())),
                !file.cameFromDmn());
        put(schema, Glossary.AS_OF, value(Format.DAY, List.of(), true), !file.cameFromDmn());
        if (!chain.isAllocation() && !chain.onlySplits() && !file.cameFromDmn()) {
            put(schema, "participant", of("string").put("maxLength", LONGEST_ID), false);
        }
        facts(schema, List.of());
        chain.lists().stream()
                .filter(ItemList::ofFacts)
                .sorted(Comparator.comparing(ItemList::isParticipants))
                .forEach(list -> list(schema, list));
        if (takesPoolBalances(own, chain)) {
            put(schema, POOL_BALANCES, poolBalances(), false);
        }
        JsonNode example = suites.stream()
                .filter(suite -> suite.kind().equals(chain.kind()))
                .flatMap(suite -> suite.scenarios().stream()
                        .filter(scenario -> scenario.result() != null && scenario.readings() == null)
                        .map(suite::factsOf))
                .findFirst()
                .orElseGet(() -> shape(schema, manifest.texts().get(0).from()));
        schema.putArray("examples").add(example);
        return schema;
    }

    /** Whether it moves a person's units, and the allocation may have put them in more than one pool. */
    public static boolean takesPoolBalances(OwnPlan own, StepChain chain) {
        StepChain allocation = own.chains().get(Keyword.ALLOCATION.en());
        return !chain.isAllocation()
                && !chain.movements().isEmpty()
                && !chain.onlySplits()
                && allocation != null
                && (allocation.pools().isPresent()
                        || allocation.giving(Gives.POOL).isPresent());
    }

    private static ObjectNode poolBalances() {
        ObjectNode row = object();
        put(row, "pool", of("string").put("maxLength", LONGEST_TEXT), true);
        Keyword.STATES.stream()
                .skip(1)
                .forEach(state -> put(
                        row,
                        state.en(),
                        value(Format.COUNT, List.of(), true).put("x-term", Glossary.balanceKey(state.en(), false)),
                        false));
        return of("array")
                .put("x-uniqueBy", "pool")
                .put(Field.ONLY_FROM_REGISTER, true)
                .set("items", row);
    }

    /** Of the {@code values} of an award, or of the result. */
    public ObjectNode values(boolean ofAward) {
        ObjectNode schema = of("object");
        ObjectNode properties = schema.putObject("properties");
        for (Step step : chain.steps()) {
            Slot slot = step.slot();
            if (step.gives().contains(Gives.SHOWN) && chain.isPersonal(slot) == ofAward) {
                ObjectNode value = slot.type().sort() == Sort.SEVERAL
                        ? Json.object()
                        : value(slot.term().format(), List.of(), false);
                for (int i = ofAward ? 1 : 0; i < slot.lists().size(); i++) {
                    value = of("array")
                            .set(
                                    "items",
                                    Json.object()
                                            .set(
                                                    "anyOf",
                                                    Json.array().add(value).add(of("null"))));
                }
                properties.set(
                        slot.term().field(),
                        value.put("title", slot.term().label().en()));
            }
        }
        return schema;
    }

    private void list(ObjectNode schema, ItemList list) {
        ObjectNode item = object();
        Slot key = chain.slots().get(list.key());
        if (list.isParticipants()) {
            put(item, Glossary.ID, of("string").put("maxLength", LONGEST_ID), true);
            put(item, "name", of("string").put("maxLength", LONGEST_TEXT).put("x-personal", true), false);
        }
        facts(item, List.of(list.index()));
        put(
                item,
                key.term().field(),
                (ObjectNode) item.path("properties").path(key.term().field()),
                true);
        boolean needed = list.isParticipants()
                ? chain.slots().stream().anyMatch(slot -> chain.isPersonal(slot) && slot.index() != key.index())
                : key.isRequired();
        ObjectNode items = of("array").put("x-uniqueBy", key.term().field()).set("items", item);
        put(
                schema,
                list.term().field(),
                list.term().key().equals(list.term().field())
                        ? items
                        : items.put("x-term", list.term().key()),
                needed);
    }

    private void facts(ObjectNode schema, List<Integer> lists) {
        for (Slot slot : chain.slots()) {
            if (slot.isFact() && slot.lists().equals(lists) && !slot.key().equals(Glossary.ID)) {
                FactEntry entry = slot.term().origin() == Term.Origin.FACT
                        ? file.allFacts().get(slot.term().entry())
                        : null;
                ObjectNode value = value(slot.term().format(), slot.type().choices(), true)
                        .put("title", slot.term().label().en());
                if (!slot.key().equals(slot.term().field())) {
                    value.put("x-term", slot.key());
                }
                if (entry == null && value.path("format").asText().equals("decimal")) {
                    value.put("x-fraction", true);
                }
                if (slot.term().origin() == Term.Origin.BUILT_IN) {
                    value.put(Field.FROM_REGISTER, true);
                }
                ObjectNode parent = schema;
                if (entry != null && entry.meaning() != null) {
                    value.put("description", file.translated(entry.meaning()).en())
                            .set("x-meaning", Json.tree(file.translated(entry.meaning())));
                }
                for (String name : entry == null || entry.within() == null ? List.<String>of() : entry.within()) {
                    ObjectNode inner =
                            parent.path("properties").get(name) instanceof ObjectNode known && known.has("properties")
                                    ? known
                                    : object();
                    put(parent, name, inner, slot.isRequired());
                    parent = inner;
                }
                put(parent, slot.term().field(), value, slot.isRequired());
            }
        }
    }

    private static ObjectNode value(Format format, List<String> choices, boolean comesIn) {
        return switch (format) {
            case COUNT -> of("integer").put("minimum", 0).put("maximum", MOST_UNITS);
            case YEAR -> comesIn ? of("integer").put("minimum", 1900).put("maximum", 2199) : of("integer");
            case MONEY, PERCENT, NUMBER ->
                (comesIn
                                ? Json.object()
                                        .<ObjectNode>set(
                                                "type",
                                                Json.array().add("number").add("string"))
                                : of("string"))
                        .put("format", "decimal");
            case DAY -> of("string").put("format", "date");
            case FLAG -> of("boolean");
            case CHOICE, TEXT ->
                choices.isEmpty()
                        ? of("string").put("maxLength", LONGEST_TEXT)
                        : of("string").set("enum", Json.tree(choices));
        };
    }

    private static JsonNode shape(JsonNode schema, String day) {
        if (schema.has("properties")) {
            ObjectNode object = Json.object();
            schema.path("required")
                    .forEach(name -> object.set(
                            name.asText(), shape(schema.path("properties").path(name.asText()), day)));
            return object;
        }
        if (schema.has("items") || schema.has("enum")) {
            return schema.has("enum")
                    ? schema.path("enum").path(0)
                    : Json.array().add(shape(schema.path("items"), day));
        }
        return Json.value(
                switch (schema.path("format").asText(schema.path("type").asText())) {
                    case "date" -> day;
                    case "decimal" -> "1";
                    case "integer" -> schema.path("minimum").asInt() > 0 ? Integer.parseInt(day, 0, 4, 10) : 1;
                    case "boolean" -> false;
                    default -> "a";
                });
    }

    private static void put(ObjectNode object, String name, ObjectNode member, boolean required) {
        object.withObjectProperty("properties").set(name, member);
        if (required
                && object.path("required")
                        .valueStream()
                        .noneMatch(each -> each.asText().equals(name))) {
            object.withArrayProperty("required").add(name);
        }
    }

    private static ObjectNode object() {
        return of("object").put("additionalProperties", false);
    }

    private static ObjectNode of(String type) {
        return Json.object().put("type", type);
    }
}
