package allot.files.plans;

import allot.base.Json;
import allot.engine.check.ExpectedValue;
import allot.engine.check.ExpectedValues;
import allot.engine.steps.ValueJson;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.StepCells;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.values.Fraction;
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

    /** One example while its rows are read. */
    private record Parts(
            StepChain chain,
            ObjectNode facts,
            Map<String, String> readings,
            ExpectedValues expected,
            List<String> refusedUnder) {}

    static boolean isGiven(Slot slot) {
        return slot.isFact() || slot.key().equals(Glossary.PERIOD) || slot.key().equals(Glossary.AS_OF);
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
        Parts parts = new Parts(
                plan.chain(kind),
                Json.object(),
                new LinkedHashMap<>(),
                new ExpectedValues(plan.chain(kind)),
                new ArrayList<>());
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
        if (parts.expected().isEmpty() == parts.refusedUnder().isEmpty()) {
            throw FormulaCompiler.fault(
                    "An example expects either some values or a refusal.",
                    "Przykład oczekuje albo jakichś wartości, albo odmowy.");
        }
        return new ExampleRows.Example(
                kind,
                parts.expected()
                        .scenario(
                                translations.both(name),
                                parts.facts(),
                                parts.readings().isEmpty() ? null : parts.readings(),
                                parts.refusedUnder().stream().findFirst().orElse(null)));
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
            holder = ExpectedValues.rowIn(
                    holder.withArrayProperty(list.term().field()),
                    Json.object()
                            .set(
                                    key.term().field(),
                                    list.isParticipants() ? Json.value(item) : value(chain, key, item)));
        }
        if (!value.isNull() || holder.has(slot.term().field())) {
            ExpectedValues.put(holder, slot.term().field(), value);
        }
        return parts;
    }

    private Parts expected(Parts parts, SheetLine line) {
        StepChain chain = parts.chain();
        String name = line.text(Headings.NAME);
        String typed = line.formula(SheetColumns.EXPECTED, chain.names().language());
        Optional<Step> named = chain.names().value(name).flatMap(chain::slot).flatMap(chain::stepOf);
        if (named.flatMap(step -> ExpectedValue.partOf(chain, step, List.of())).isEmpty()
                && (named.isEmpty() || !chain.isAllocation())
                && ExampleRows.ALLOWED.matches(name)
                && Keyword.find(List.of(Keyword.YES, Keyword.NO), typed).isPresent()) {
            parts.expected().allowed(Keyword.YES.matches(typed));
            return parts;
        }
        if (named.isEmpty() && ExampleRows.REFUSED.matches(name)) {
            parts.refusedUnder().add(line.text(SheetColumns.EXPECTED));
            return parts;
        }
        Step step = slot(chain, line)
                .flatMap(chain::stepOf)
                .orElseThrow(
                        () -> FormulaCompiler.fault(
                                "Expect a step; or \"Allowed\"; or \"Refused under\" with a clause.",
                                "Oczekiwać można kroku; albo „Dozwolone”; albo „Odmowa na podstawie” z numerem postanowienia."));
        List<String> items = ExpectedValue.named(
                chain, step, line.formula(SheetColumns.FOR, plan.file().ownLanguage()));
        JsonNode value = ExpectedValue.isSeveral(chain, step, items)
                ? Json.array()
                        .addAll(StepsFile.items(typed).stream()
                                .map(each -> value(chain, step.slot(), each))
                                .toList())
                : value(chain, step.slot(), typed);
        parts.expected().add(new ExpectedValue(step, items, value));
        return parts;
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
