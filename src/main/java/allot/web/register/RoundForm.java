package allot.web.register;

import allot.base.Json;
import allot.base.Language;
import allot.engine.decision.Award;
import allot.engine.movements.HoldingState;
import allot.files.imports.roster.Roster;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.own.Glossary;
import allot.register.Roll;
import allot.register.reports.Holdings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
        ObjectNode person =
                FormKinds.object(keys.facts().subList(0, 1), fact -> false).withObjectProperty("properties");
        ObjectNode row = Json.object().put("type", "object");
        row.putArray("required").add(Glossary.ID);
        ObjectNode columns = row.putObject("properties").set(Glossary.ID, person.path(Award.PARTICIPANT));
        columns.putObject(Roll.NAME).put("type", "string");
        columns.setAll(FormKinds.object(cells, fact -> false).withObjectProperty("properties"));
        cells.stream()
                .filter(fact -> fact.required()
                        || fact.type() == Field.Type.COUNT
                        || keys.facts().contains(fact))
                .forEach(fact -> columns.withObjectProperty(fact.name()).put(Field.ALWAYS_SHOWN, true));
        ObjectNode schema = FormKinds.object(cells, fact -> false);
        schema.putArray("required").add(Roster.FACT);
        schema.withObjectProperty("properties")
                .putObject(Roster.FACT)
                .put("type", "array")
                .set("items", row);
        schema.withObjectProperty("properties")
                .setAll(FormKinds.object(asked, fact -> false).withObjectProperty("properties"));
        return FormKinds.like(keys.kind(), schema);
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
