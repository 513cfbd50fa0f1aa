package allot.files.dmn;

import static allot.plan.table.DmnXml.children;
import static allot.plan.table.DmnXml.text;
import static allot.plan.table.DmnXml.texts;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.Format;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.Operator;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.table.DmnReader;
import allot.plan.table.HitPolicy;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads a decision table of a DMN file into a table, and a step for each of its outputs. */
record DmnTables(DmnDecisions decisions, DmnTypes types, DmnModel model) {
    void table(
            String name,
            String field,
            Element source,
            @Nullable Gives gives,
            Map<String, String> scope,
            Map<String, String> members) {
        HitPolicy.Hit hit = HitPolicy.Hit.of(source.getAttribute("hitPolicy"), source.getAttribute("aggregation"))
                .orElse(null);
        List<Element> outputs = children(source, "output");
        List<Element> rules = children(source, "rule");
        int width = children(source, "input").size();
        if (hit == null
                || outputs.isEmpty()
                || (hit.aggregates() && outputs.size() > 1)
                || rules.isEmpty()
                || rules.size() > DmnReader.MOST_ROWS
                || width + outputs.size() > DmnReader.MOST_COLUMNS
                || rules.stream()
                        .anyMatch(rule -> children(rule, "inputEntry").size() != width
                                || children(rule, "outputEntry").size() != outputs.size())) {
            misshapen(name);
            decisions.formula(name, field, Operator.NOT_GIVEN.of(), null, gives);
            return;
        }
        List<Table.Column> inputs = new ArrayList<>();
        children(source, "input").forEach(input -> inputs.add(inputColumn(name, input, inputs, scope)));
        List<Table.Row> rows = rows(name, source, inputs, scope);
        String title = freeTitle(name);
        List<Table.Column> columns = new ArrayList<>();
        List<Formula> defaults = new ArrayList<>();
        for (Element output : outputs) {
            int column = columns.size();
            String member = Words.line(output.getAttribute("name"));
            String step = outputs.size() == 1 ? name : model.free(name + "." + member);
            defaults.add(result(name + ", " + member, text(output, "defaultOutputEntry"), scope));
            Format format = hit == HitPolicy.Hit.COUNT ? Format.NUMBER : formatOf(output, rows, column);
            model.values.put(
                    step,
                    new DmnModel.Value(
                            outputs.size() == 1 ? field : member,
                            format,
                            null,
                            title,
                            outputs.size() == 1 ? gives : null,
                            null));
            columns.add(new Table.Column(
                    step,
                    model.at(
                                    name + ", " + member,
                                    () -> decisions
                                            .parser(text(output, "outputValues"), Map.of(), null)
                                            .condition())
                            .orElse(Condition.ANY)));
            members.put(member.isEmpty() ? "" : "." + member, step);
        }
        model.tables.put(
                Identifiers.table(title),
                new Table(
                        Identifiers.table(title),
                        hit.takesAllRows(),
                        List.copyOf(inputs),
                        List.copyOf(columns),
                        rows,
                        new HitPolicy(hit, List.copyOf(defaults))));
        if (outputs.size() > 1) {
            decisions.together(
                    name, field, columns.stream().map(Table.Column::name).toList(), gives);
        }
    }

    /** A column is headed by a name, so any other input expression becomes a step of its own. */
    private Table.Column inputColumn(
            String table, Element input, List<Table.Column> earlier, Map<String, String> scope) {
        String expression = text(input, "inputExpression");
        Format stated = children(input, "inputExpression").stream()
                .findFirst()
                .map(element -> types.named(element.getAttribute("typeRef")).format())
                .orElse(null);
        Formula formula = model.at(
                        table + ", " + Spelling.shortened(expression),
                        () -> decisions.parser(expression, scope, stated).formula())
                .orElse(Operator.NOT_GIVEN.of());
        if (formula instanceof Name name
                && earlier.stream().noneMatch(column -> column.name().equals(name.name()))) {
            Optional.ofNullable(model.inputs.get(name.name()))
                    .ifPresent(fact -> fact.allowed.add(text(input, "inputValues")));
            return new Table.Column(name.name(), Condition.ANY);
        }
        String step = model.free(Stream.of(input.getAttribute("label"), expression, table + " input")
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElseThrow());
        decisions.formula(step, step, formula, stated, null);
        return new Table.Column(step, Condition.ANY);
    }

    private List<Table.Row> rows(String table, Element source, List<Table.Column> inputs, Map<String, String> scope) {
        int clause = children(source, "annotation").stream()
                .map(note -> Headings.CLAUSE.matches(note.getAttribute("name")))
                .toList()
                .indexOf(true);
        List<Table.Row> rows = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Element rule : children(source, "rule")) {
            String where = table + ", row " + (rows.size() + 1);
            List<Condition> conditions = new ArrayList<>();
            for (String cell : texts(rule, "inputEntry")) {
                String column = inputs.get(conditions.size()).name();
                Condition condition = model.at(
                                where + ", " + column,
                                () -> decisions
                                        .parser(cell, scope, model.formatOf(new Name(column)))
                                        .condition())
                        .orElse(Condition.ANY);
                Optional.ofNullable(model.inputs.get(column))
                        .filter(fact -> fact.format == null)
                        .ifPresent(fact -> fact.format = model.formatOf(condition.bounds()));
                conditions.add(condition);
            }
            List<String> notes = texts(rule, "annotationEntry");
            String id = rule.getAttribute("id");
            rows.add(new Table.Row(
                    DmnReader.ROW_ID.matcher(id).matches() && !id.startsWith("row-") && ids.add(id)
                            ? id
                            : "row-" + (rows.size() + 1),
                    List.copyOf(conditions),
                    texts(rule, "outputEntry").stream()
                            .map(cell -> result(where, cell, scope))
                            .toList(),
                    clause >= 0 && clause < notes.size() ? Words.line(notes.get(clause)) : "",
                    new Bilingual("", "")));
        }
        return List.copyOf(rows);
    }

    private Formula result(String where, String cell, Map<String, String> scope) {
        return cell.isEmpty() || cell.equals("-")
                ? Operator.NOT_GIVEN.of()
                : model.at(where, () -> decisions.parser(cell, scope, null).formula())
                        .orElse(Operator.NOT_GIVEN.of());
    }

    private void misshapen(String name) {
        model.obstacle(
                name,
                "A table has one of the standard's hit policies, at most %s columns, from 1 to %s rows, and a cell for each column in each row. One that aggregates has one output.",
                "Tabela ma jedną ze standardowych zasad trafień, najwyżej %s kolumny, od 1 do %s wierszy i w każdym komórkę dla każdej kolumny. Tabela z agregacją ma jeden wynik.",
                DmnReader.MOST_COLUMNS,
                DmnReader.MOST_ROWS);
    }

    private String freeTitle(String name) {
        String title = name;
        for (int copy = 2; model.tables.containsKey(Identifiers.table(title)); copy++) {
            title = name + " " + copy;
        }
        return title;
    }

    private Format formatOf(Element output, List<Table.Row> rows, int column) {
        return Stream.of(
                        types.named(output.getAttribute("typeRef")).format(),
                        model.formatOf(rows.stream().map(row -> row.results().get(column))),
                        Format.TEXT)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
