package allot.files.plans;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.engine.steps.ValueJson;
import allot.plan.Format;
import allot.plan.Scenario;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.StepCells;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Gives;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the Examples sheet. Each row gives one fact or expects one value, and an empty Example continues the one above. */
record ExampleReader(OwnPlan plan, Translations translations, WorkbookFaults faults) {
    private static final int MOST_EXAMPLES = 1000;
    private static final List<Gives> EXPECTABLE =
            List.of(Gives.AWARD, Gives.OUTCOME, Gives.POOL_SIZE, Gives.EARNED, Gives.SHOWN);

    /** One example while its rows are read. */
    private record Parts(
            StepChain chain,
            ObjectNode facts,
            Map<String, String> readings,
            ObjectNode result,
            List<String> refusedUnder) {}

    static boolean isGiven(Slot slot) {
        return slot.isFact() || slot.key().equals(Glossary.PERIOD) || slot.key().equals(Glossary.AS_OF);
    }

    /** The part of a result in which a step's value can be checked. */
    static Optional<Gives> expectedAs(Step step) {
        return EXPECTABLE.stream().filter(step.gives()::contains).findFirst();
    }

    List<ExampleRows.Example> read(List<SheetLine> lines) {
        Map<String, List<SheetLine>> byName = new LinkedHashMap<>();
        String name = "";
        for (SheetLine line : lines) {
            name = Objects.requireNonNullElse(line.optional(SheetColumns.EXAMPLE), name);
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(line);
            if (name.isEmpty() || byName.size() > MOST_EXAMPLES) {
                faults.add(
                        line.address(SheetColumns.EXAMPLE),
                        "Each example starts with its name, and there are at most %s.",
                        "Każdy przykład zaczyna się od nazwy, a jest ich najwyżej %s.",
                        MOST_EXAMPLES);
                return List.of();
            }
        }
        return byName.entrySet().stream()
                .flatMap(example -> faults
                        .at(
                                example.getValue().get(0).address(SheetColumns.EXAMPLE),
                                () -> example(example.getKey(), example.getValue()))
                        .stream())
                .toList();
    }

    private ExampleRows.Example example(String name, List<SheetLine> lines) {
        String kind = lines.stream()
                .map(line -> line.text(Headings.DECISION))
                .filter(typed -> !typed.isEmpty())
                .findFirst()
                .map(Identifiers::kind)
                .orElse(Keyword.ALLOCATION.en());
        if (!plan.chains().containsKey(kind)) {
            throw FormulaCompiler.fault(
                    "Under Decision, name one of: %s.",
                    "W kolumnie Decyzja podaj jedno z: %s.",
                    String.join(", ", plan.file().kinds().values()));
        }
        Parts parts =
                new Parts(plan.chain(kind), Json.object(), new LinkedHashMap<>(), Json.object(), new ArrayList<>());
        parts.chain().lists().stream()
                .filter(list ->
                        list.ofFacts() && parts.chain().slots().get(list.key()).isRequired())
                .forEach(list -> parts.facts().putArray(list.term().field()));
        for (SheetLine line : lines) {
            if (line.text(SheetColumns.GIVEN).isEmpty()
                            == line.text(SheetColumns.EXPECTED).isEmpty()
                    && !line.text(Headings.NAME).isEmpty()) {
                faults.add(
                        line.address(SheetColumns.GIVEN),
                        "A row has either a fact under Given or a result under Expected.",
                        "Wiersz ma albo fakt w kolumnie Podano, albo wynik w kolumnie Oczekiwane.");
            } else if (!line.text(SheetColumns.GIVEN).isEmpty()) {
                slot(parts.chain(), line)
                        .ifPresent(slot -> faults.at(line.address(SheetColumns.GIVEN), () -> given(parts, slot, line)));
            } else if (!line.text(SheetColumns.EXPECTED).isEmpty()) {
                faults.at(line.address(SheetColumns.EXPECTED), () -> expected(parts, line));
            }
        }
        if (parts.result().isEmpty() == parts.refusedUnder().isEmpty()) {
            throw FormulaCompiler.fault(
                    "An example expects either some values or a refusal.",
                    "Przykład oczekuje albo jakichś wartości, albo odmowy.");
        }
        return new ExampleRows.Example(
                kind,
                new Scenario(
                        translations.both(name),
                        parts.facts(),
                        parts.readings().isEmpty() ? null : parts.readings(),
                        null,
                        parts.result().isEmpty() ? null : parts.result(),
                        null,
                        parts.refusedUnder().isEmpty()
                                ? null
                                : new Scenario.Refused(parts.refusedUnder().get(0), null),
                        null));
    }

    private Optional<Slot> slot(StepChain chain, SheetLine line) {
        String typed = line.text(Headings.NAME);
        return faults.at(
                line.address(Headings.NAME),
                () -> chain.names()
                        .value(typed)
                        .flatMap(chain::slot)
                        .or(() -> chain.slots().stream()
                                .filter(slot -> Keyword.of(
                                                slot.term().label().en(),
                                                slot.term().label().pl())
                                        .matches(typed))
                                .findFirst())
                        .orElseThrow(() -> FormulaCompiler.fault(
                                "In this decision, %s.",
                                "W tej decyzji %s.", StepFormulaReader.unknownName(typed, chain.names()))));
    }

    private Parts given(Parts parts, Slot slot, SheetLine line) {
        StepChain chain = parts.chain();
        JsonNode value = value(
                chain, slot, line.formula(SheetColumns.GIVEN, chain.names().language()));
        if (slot.term().origin() == Term.Origin.READING) {
            parts.readings().put(slot.key(), value.asText());
            return parts;
        }
        if (!isGiven(slot)) {
            throw FormulaCompiler.fault(
                    "\"%s\" is worked out, not given. Put its value under Expected.",
                    "„%s” się oblicza, a nie podaje. Wpisz wartość w kolumnie Oczekiwane.",
                    slot.term().label());
        }
        ObjectNode holder = parts.facts();
        String item = item(line, !slot.lists().isEmpty());
        if (!slot.lists().isEmpty()) {
            ItemList list = chain.lists().get(slot.lists().get(0));
            Slot key = chain.slots().get(list.key());
            holder = rowIn(
                    holder.withArrayProperty(list.term().field()),
                    Json.object()
                            .set(
                                    key.term().field(),
                                    list.isParticipants() ? Json.value(item) : value(chain, key, item)));
        }
        return put(parts, holder, slot.term().field(), value, true);
    }

    private Parts expected(Parts parts, SheetLine line) {
        StepChain chain = parts.chain();
        String name = line.text(Headings.NAME);
        String typed = line.formula(SheetColumns.EXPECTED, chain.names().language());
        Optional<Step> named = chain.names().value(name).flatMap(chain::slot).flatMap(chain::stepOf);
        if (named.flatMap(ExampleReader::expectedAs).isEmpty()
                && ExampleRows.ALLOWED.matches(name)
                && Keyword.find(List.of(Keyword.YES, Keyword.NO), typed).isPresent()) {
            return put(parts, parts.result(), Result.ALLOWED, Json.value(Keyword.YES.matches(typed)), false);
        }
        if (named.isEmpty() && ExampleRows.REFUSED.matches(name)) {
            parts.refusedUnder().add(line.text(SheetColumns.EXPECTED));
            return parts;
        }
        Step step = slot(chain, line)
                .flatMap(chain::stepOf)
                .filter(each -> expectedAs(each).isPresent())
                .orElseThrow(
                        () -> FormulaCompiler.fault(
                                "Expect a step that gives an award, an outcome, a pool's size, earned or shown; or \"Allowed\"; or \"Refused under\" with a clause.",
                                "Oczekiwać można kroku, który daje przydział, rozstrzygnięcie, wielkość puli, przyznane za okres lub pokazane; albo „Dozwolone”; albo „Odmowa na podstawie” z numerem postanowienia."));
        return expected(parts, step, typed, line);
    }

    private Parts expected(Parts parts, Step step, String typed, SheetLine line) {
        StepChain chain = parts.chain();
        Slot slot = step.slot();
        Gives gives = expectedAs(step).orElseThrow();
        boolean ofAward = chain.isPersonal(slot) || gives == Gives.OUTCOME;
        boolean several = gives == Gives.SHOWN && slot.lists().size() > (ofAward ? 1 : 0);
        if (several && StepsFile.items(line.text(SheetColumns.FOR)).size() > (ofAward ? 1 : 0)) {
            throw FormulaCompiler.fault(
                    "This has a value for each of \"%s\". Do not name one under For: list all the values here, in order, with semicolons.",
                    "To ma wartość dla każdej pozycji listy „%s”. Nie podawaj pozycji w kolumnie Dla: wypisz tu po kolei wszystkie wartości, rozdzielone średnikami.",
                    chain.lists()
                            .get(slot.lists().get(slot.lists().size() - 1))
                            .term()
                            .label());
        }
        String item =
                item(line, ofAward || (gives == Gives.POOL_SIZE && !slot.lists().isEmpty()));
        ObjectNode holder = parts.result();
        if (ofAward) {
            List<String> who = chain.giving(Gives.AWARD)
                            .filter(award -> award.slot().lists().size() == 2)
                            .isPresent()
                    ? StepsFile.items(item)
                    : List.of(item);
            holder = rowIn(
                    holder.withArrayProperty(Result.AWARDS),
                    Json.object()
                            .put(Award.PARTICIPANT, who.isEmpty() ? item : who.get(0))
                            .put(Award.POOL, who.size() > 1 && gives != Gives.SHOWN ? who.get(1) : null)
                            .removeNulls());
        } else if (gives == Gives.POOL_SIZE) {
            holder = rowIn(
                    holder.withArrayProperty(Result.POOLS),
                    item.isEmpty() ? Json.object() : Json.object().put("id", item));
        }
        JsonNode value = several
                ? Json.array()
                        .addAll(StepsFile.items(typed).stream()
                                .map(each -> value(chain, slot, each))
                                .toList())
                : value(chain, slot, typed);
        return switch (gives) {
            case AWARD -> put(parts, holder, Award.UNITS, value, false);
            case OUTCOME ->
                put(
                        parts,
                        holder,
                        Award.OUTCOME,
                        Json.value(Keyword.find(Keyword.OUTCOMES, value.asText())
                                .map(Keyword::en)
                                .orElse(value.asText())),
                        false);
            case POOL_SIZE -> put(parts, holder, "size", value, false);
            case EARNED -> put(parts, holder, Result.EARNED, value, false);
            default ->
                put(parts, holder.withObjectProperty(Result.VALUES), slot.term().field(), value, false);
        };
    }

    private String item(SheetLine line, boolean wanted) {
        String item = line.formula(SheetColumns.FOR, plan.file().ownLanguage());
        if (item.isEmpty() == wanted) {
            throw wanted
                    ? FormulaCompiler.fault(
                            "Under For, say whose or which item's value this is.",
                            "W kolumnie Dla podaj, czyja to wartość albo której pozycji.")
                    : FormulaCompiler.fault(
                            "This is a value of the whole case, so leave For empty.",
                            "To wartość całej sprawy, więc kolumnę Dla zostaw pustą.");
        }
        return item;
    }

    private static Parts put(Parts parts, ObjectNode holder, String field, JsonNode value, boolean fact) {
        if (holder.has(field) && !holder.path(field).equals(value)) {
            throw FormulaCompiler.fault(
                    "This example has another value for it already.", "Ten przykład ma już dla tego inną wartość.");
        }
        if (!fact || !value.isNull()) {
            holder.set(field, value);
        }
        return parts;
    }

    private static ObjectNode rowIn(ArrayNode rows, ObjectNode key) {
        return (ObjectNode) rows.valueStream()
                .filter(row -> key.propertyStream()
                        .allMatch(member -> member.getValue().equals(row.get(member.getKey()))))
                .findFirst()
                .orElseGet(() -> rows.addObject().setAll(key));
    }

    private static JsonNode value(StepChain chain, Slot slot, String typed) {
        Format format = slot.term().format();
        Formula formula = format == Format.CHOICE
                        || format == Format.TEXT
                        || chain.names().term(slot.key()).isPresent()
                ? new StepCells(chain.names(), slot.key()).result(typed)
                : StepFormulaReader.read(typed, chain.names());
        Object value = LiteralReader.valueOf(formula).orElse(null);
        if (Operator.NOT_GIVEN.is(formula)) {
            return NullNode.getInstance();
        }
        if (value == null || !format.fits(value)) {
            throw FormulaCompiler.fault(
                    "Write %s here, not a formula.",
                    "Wpisz tu wartość typu: %s, a nie formułę.",
                    slot.type().sort().words());
        }
        return value instanceof BigDecimal number
                ? ValueJson.inResult(format, Fraction.of(number))
                : Json.value(
                        value instanceof String choice
                                ? Word.of(choice).among(slot.type().choices()).orElse(choice)
                                : value);
    }
}
