package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.formula.Condition;
import allot.plan.formula.steps.Mention;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.Glossary;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.TypedSentences;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the tables of a plan from their text. A cell that cannot be read is kept as it was typed. */
record TableReading(Glossary glossary, Map<String, TableText> texts) {

    /** Conditions can be read only once the choices of every step are known, and those follow from the results. */
    List<Table> tables() {
        Map<String, Table> withResults = new LinkedHashMap<>();
        texts.forEach((id, text) -> withResults.put(id, results(id, text)));
        glossary.learnChoices((id, key) -> Stream.ofNullable(withResults.get(id))
                .flatMap(table -> table.resultsFor(key).stream())
                .toList());
        return withResults.values().stream().map(this::withConditions).toList();
    }

    private Table results(String id, TableText text) {
        if (text.columns().size() > DmnReader.MOST_COLUMNS) {
            throw DraftFaults.at(
                    "/columns",
                    "A table has at most %s columns.",
                    "Tabela ma najwyżej %s kolumny.",
                    DmnReader.MOST_COLUMNS);
        }
        KindNames names = glossary.ofTable(id);
        List<StepCells> outputs =
                text.results.stream().map(name -> column(id, name)).toList();
        List<Table.Row> rows = text.rows.stream()
                .map(row -> new Table.Row(
                        row.id,
                        List.of(),
                        IntStream.range(0, outputs.size())
                                .mapToObj(at -> outputs.get(at).resultOrUnread(row.cell(text.results.get(at))))
                                .toList(),
                        row.clause,
                        Bilingual.in(language -> keyed(row.sentence.in(language), names))))
                .toList();
        return new Table(id, false, List.of(), columns(outputs), rows);
    }

    private Table withConditions(Table table) {
        TableText text = Objects.requireNonNull(texts.get(table.id()));
        List<StepCells> inputs =
                text.conditions.stream().map(name -> column(table.id(), name)).toList();
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            TableText.TypedLine typed = text.rows.get(rows.size());
            List<Condition> conditions = IntStream.range(0, inputs.size())
                    .mapToObj(at -> inputs.get(at).conditionOrUnread(typed.cell(text.conditions.get(at))))
                    .toList();
            rows.add(new Table.Row(row.id(), conditions, row.results(), row.clause(), row.sentence()));
        }
        return new Table(table.id(), false, columns(inputs), table.outputs(), rows);
    }

    /** A result may be for a step of another kind than the first that consults the table. */
    private StepCells column(String table, String name) {
        Stream<KindNames> consulting = glossary.file().steps().stream()
                .filter(step -> step.tableTitle().map(Identifiers::table).equals(Optional.of(table)))
                .sorted(Comparator.comparing(step -> !step.name().equals(name)))
                .flatMap(step -> step.decisions().stream())
                .map(Identifiers::kind)
                .map(glossary::of);
        return consulting
                .flatMap(names -> names.value(name).map(key -> new StepCells(names, key)).stream())
                .findFirst()
                .orElseThrow(() -> DraftFaults.at(
                        "/columns",
                        "The table \"%s\" has a column \"%s\", and would not know that name. Remove the column first.",
                        "Tabela „%s” ma kolumnę „%s”, a nie znałaby tej nazwy. Najpierw usuń tę kolumnę.",
                        glossary.tableTitles().getOrDefault(table, table),
                        name));
    }

    private static List<Table.Column> columns(List<StepCells> columns) {
        return columns.stream()
                .map(column -> new Table.Column(column.key(), Condition.ANY))
                .toList();
    }

    /** A name that nothing has gets the key that it would have, and the plan's checks report it. */
    private static String keyed(String sentence, KindNames names) {
        return Mention.replaced(sentence, Mention.inSentence(sentence), mention -> {
                    try {
                        return TypedSentences.keyed("{" + mention.name() + "}", names)
                                .replaceAll("[{}]", "");
                    } catch (Refusal unknown) {
                        return Glossary.keyFor(mention.name());
                    }
                })
                .replaceAll("\\{\\[(\\w+)]}", "{$1}");
    }
}
