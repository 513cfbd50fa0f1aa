package allot.web.register.entering;

import allot.base.Json;
import allot.base.Language;
import allot.base.Spelling;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.movements.HoldingState;
import allot.files.imports.roster.Roster;
import allot.http.Parameters;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.own.Glossary;
import allot.register.Roll;
import allot.register.ledger.Balances;
import allot.register.reports.Holdings;
import allot.register.tables.RegisterState;
import allot.web.form.FactsForm;
import allot.web.form.Need;
import allot.web.messages.Messages;
import allot.web.messages.RegisterMessages;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The shape of a form for many decisions of one kind: the facts that hold for all, and a row for each person.
 *
 * @param asked the facts that the register does not give
 */
record RoundForm(CaseKeys keys, List<Field> asked) {
    static final String ROWS = "/" + Roster.FACT;

    /** Of the facts that fit in a cell, less the ones that are named. */
    static RoundForm of(CaseKeys keys, Collection<String> known) {
        return new RoundForm(
                keys,
                keys.kind().facts().fields().values().stream()
                        .filter(fact -> !fact.name().equals(Award.PARTICIPANT)
                                && !FormKinds.isRecalled(fact)
                                && !known.contains(fact.name()))
                        .toList());
    }

    Kind kind() {
        List<Field> cells = asked.stream()
                .filter(fact -> fact.element().type() != Field.Type.OBJECT)
                .toList();
        ObjectNode person = FormKinds.object(keys.facts().subList(0, 1), fact -> Need.ALWAYS)
                .withObjectProperty("properties");
        ObjectNode row = Json.object().put("type", "object");
        row.putArray("required").add(Glossary.ID);
        ObjectNode columns = row.putObject("properties").set(Glossary.ID, person.path(Award.PARTICIPANT));
        columns.putObject(Roll.NAME).put("type", "string");
        columns.setAll(
                FormKinds.object(cells, fact -> need(fact, Need.UNLESS_SHARED)).withObjectProperty("properties"));
        cells.stream()
                .filter(fact -> fact.required()
                        || fact.type() == Field.Type.COUNT
                        || keys.facts().contains(fact))
                .forEach(fact -> columns.withObjectProperty(fact.name()).put(Field.ALWAYS_SHOWN, true));
        Function<Field, Need> shared = fact -> need(fact, cells.contains(fact) ? Need.UNLESS_IN_ROWS : Need.ALWAYS);
        ObjectNode schema = FormKinds.object(cells, shared);
        ObjectNode whole = FormKinds.object(asked, shared);
        schema.set("required", whole.withArrayProperty("required").add(Roster.FACT));
        schema.withObjectProperty("properties")
                .putObject(Roster.FACT)
                .put("type", "array")
                .set("items", row);
        schema.withObjectProperty("properties").setAll(whole.withObjectProperty("properties"));
        return FormKinds.like(keys.kind(), schema);
    }

    private Need need(Field fact, Need ifRequired) {
        return fact.required() || keys.facts().contains(fact)
                ? ifRequired
                : Need.of(fact, keys.kind().facts());
    }

    /** For each row, what its person has in the lots that it names, on its day or else today. */
    List<String> holdings(FactsForm form, RegisterState state, Language language) {
        List<UnaryOperator<String>> rows = IntStream.range(0, form.rows(ROWS))
                .<UnaryOperator<String>>mapToObj(row -> fact ->
                        StringUtils.defaultIfEmpty(form.typed(ROWS + "/" + row + "/" + fact), form.typed("/" + fact)))
                .toList();
        state.prefetch(rows.stream()
                .map(row -> row.apply(Glossary.ID))
                .filter(Spelling::isPrintable)
                .toList());
        return rows.stream()
                .map(row -> Spelling.isPrintable(row.apply(Glossary.ID)) ? holding(row, state, language) : "")
                .toList();
    }

    private String holding(UnaryOperator<String> typed, RegisterState state, Language language) {
        String id = typed.apply(Glossary.ID);
        LocalDate day = EnteringForms.typedDay(typed.apply(Decision.AS_OF)).orElseGet(Parameters::today);
        Predicate<Map.Entry<String, String>> agrees = key ->
                typed.apply(key.getKey()).isEmpty() || typed.apply(key.getKey()).equals(key.getValue());
        List<Balances> lots = state.lotsOf(id).stream()
                .filter(lot -> keys.values(id, lot.id())
                        .filter(values -> values.entrySet().stream().allMatch(agrees))
                        .isPresent())
                .map(lot -> lot.on(day))
                .toList();
        List<String> outstanding = new ArrayList<>();
        for (HoldingState each : HoldingState.OF_A_PERSON) {
            long units = lots.stream().mapToLong(lot -> lot.in(each)).sum();
            if (each.isOutstanding() && units > 0) {
                outstanding.add(each.title().in(language) + ":\u00a0" + language.number(units));
            }
        }
        RegisterMessages words = Messages.register(language);
        return words.roundHolds(
                outstanding.isEmpty() ? words.roundHoldsNothing() : String.join(" · ", outstanding), language.day(day));
    }

    /** The facts of each decision. A name is in the form only to be read and checked. */
    List<JsonNode> cases(JsonNode typed) {
        ObjectNode shared = typed.<ObjectNode>deepCopy().without(Roster.FACT);
        return typed.path(Roster.FACT)
                .valueStream()
                .<JsonNode>map(row -> {
                    ObjectNode facts = shared.deepCopy()
                            .setAll(row.<ObjectNode>deepCopy().remove(List.of(Glossary.ID, Roll.NAME)));
                    return row.has(Glossary.ID) ? facts.set(Award.PARTICIPANT, row.path(Glossary.ID)) : facts;
                })
                .toList();
    }

    /** A row for each lot of the period, or for each such person where the kind is of all lots. */
    ArrayNode rowsOf(Holdings holdings, boolean onlyOutstanding, String period, Roll roll, Language language) {
        Set<JsonNode> rows = new LinkedHashSet<>();
        holdings.holders().stream()
                .sorted(Comparator.comparing(Holdings.Holder::participant, roll.order(language)))
                .flatMap(holder -> holder.lots().stream())
                .filter(lot -> lot.lot().period().equals(period))
                .filter(lot -> !onlyOutstanding || lot.units().in(HoldingState::isOutstanding) > 0)
                .forEach(lot -> keys.values(lot.lot().participant(), lot.lot()).ifPresent(values -> {
                    ObjectNode row = (ObjectNode) Json.tree(values);
                    row.set(Glossary.ID, row.remove(Award.PARTICIPANT));
                    roll.factOf(lot.lot().participant(), Roll.NAME).ifPresent(name -> row.put(Roll.NAME, name));
                    rows.add(row);
                }));
        return Json.array().addAll(rows);
    }
}
