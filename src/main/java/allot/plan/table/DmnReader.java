package allot.plan.table;

import static allot.plan.table.DmnXml.children;
import static allot.plan.table.DmnXml.text;
import static allot.plan.table.DmnXml.texts;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.plan.PlanFiles;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.formula.FeelReader;
import allot.plan.formula.Formula;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FeelParser;
import allot.plan.table.Table.Column;
import allot.plan.table.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.w3c.dom.Element;

/** Reads a DMN file that holds one decision table. Refuses with {@code invalid-plan}, naming every bad cell. */
public final class DmnReader {
    public static final int MOST_ROWS = 500;
    public static final int MOST_COLUMNS = 24;
    public static final Pattern ROW_ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]{0,79}");
    private static final String DEFAULT = "defaultOutputEntry";
    private static final Set<String> FORBIDDEN =
            Set.of("import", "businessKnowledgeModel", "decisionService", "functionDefinition", DEFAULT);

    private final String path;
    private final Vocabulary vocabulary;
    private final boolean ofOwnPlan;
    private final List<Fault> faults = new ArrayList<>();

    private DmnReader(String path, Vocabulary vocabulary, boolean ofOwnPlan) {
        this.ofOwnPlan = ofOwnPlan;
        this.path = path;
        this.vocabulary = vocabulary;
    }

    /** Faults name the file by {@code path}. */
    public static Table read(String path, String id, String xml, Vocabulary vocabulary) {
        return read(new DmnReader(path, vocabulary, false), id, xml);
    }

    /** An own plan's cells have its whole language, and their types are checked with its steps. */
    public static Table readOwn(String path, String id, String xml, Vocabulary vocabulary) {
        return read(new DmnReader(path, vocabulary, true), id, xml);
    }

    private static Table read(DmnReader reader, String id, String xml) {
        Table table = reader.table(id, reader.onlyTable(DmnXml.parse(reader.path, xml)));
        if (!reader.faults.isEmpty()) {
            throw Refusal.invalid("invalid-plan", reader.faults);
        }
        return table;
    }

    private Element onlyTable(Element definitions) {
        for (String name : FORBIDDEN) {
            if (definitions.getElementsByTagNameNS("*", name).getLength() > 0 && !(ofOwnPlan && name.equals(DEFAULT))) {
                throw broken("A table's file may hold no %s.", "Plik tabeli nie może zawierać elementu %s.", name);
            }
        }
        List<Element> decisions = children(definitions, "decision");
        if (decisions.size() != 1 || children(decisions.get(0), "decisionTable").size() != 1) {
            throw broken(
                    "The file must hold exactly one decision, and it must be a table.",
                    "Plik musi zawierać dokładnie jedną decyzję, w postaci tabeli.");
        }
        return children(decisions.get(0), "decisionTable").get(0);
    }

    private Table table(String id, Element table) {
        String policy = table.getAttribute("hitPolicy");
        HitPolicy standard = standardPolicy(table);
        if (!standard.isStandard()
                && (!Set.of("", "UNIQUE", "COLLECT").contains(policy)
                        || table.hasAttribute("aggregation")
                        || (ofOwnPlan && policy.equals("COLLECT")))) {
            throw broken(
                    "The hit policy must be UNIQUE, or COLLECT with no aggregation.",
                    "Zasadą trafień musi być UNIQUE albo COLLECT bez agregacji.");
        }
        List<Column> inputs = children(table, "input").stream()
                .map(input -> column(text(input, "inputExpression"), text(input, "inputValues")))
                .toList();
        List<Column> outputs = children(table, "output").stream()
                .map(output -> column(output.getAttribute("name"), text(output, "outputValues")))
                .toList();
        List<Element> rules = children(table, "rule");
        if ((inputs.isEmpty() && !ofOwnPlan)
                || outputs.isEmpty()
                || inputs.size() + outputs.size() > MOST_COLUMNS
                || rules.isEmpty()
                || rules.size() > MOST_ROWS) {
            throw broken(
                    "A table has a condition column, a result column and a row, and at most %s columns and %s rows.",
                    "Tabela ma kolumnę warunku, kolumnę wyniku i wiersz, a najwyżej %s kolumny i %s wierszy.",
                    MOST_COLUMNS,
                    MOST_ROWS);
        }
        for (List<Column> side : List.of(inputs, outputs)) {
            if (side.stream().map(Column::name).distinct().count() < side.size()) {
                throw broken("A column is there twice.", "Jedna z kolumn się powtarza.");
            }
        }
        Table empty = new Table(
                id, policy.equals("COLLECT") || standard.hit().takesAllRows(), inputs, outputs, List.of(), standard);
        return empty.withRows(IntStream.range(0, rules.size())
                .mapToObj(i -> row(empty, rules.get(i), i + 1))
                .toList());
    }

    /** A table that came from another tool says for each result what it gives where no row matches, if only null. */
    private HitPolicy standardPolicy(Element table) {
        List<String> defaults = children(table, "output").stream()
                .map(output -> text(output, DEFAULT))
                .toList();
        return HitPolicy.Hit.of(table.getAttribute("hitPolicy"), table.getAttribute("aggregation"))
                .filter(hit -> !defaults.isEmpty() && !defaults.contains(""))
                .map(hit -> new HitPolicy(
                        hit,
                        defaults.stream()
                                .map(cell -> cell(DEFAULT, () -> formula(cell, ""), Operator.NOT_GIVEN.of()))
                                .toList()))
                .orElse(HitPolicy.EXACTLY_ONE);
    }

    private Condition condition(String cell, String column) {
        return ofOwnPlan ? FeelParser.stored(cell).condition() : FeelReader.condition(cell, column, vocabulary);
    }

    private Formula formula(String cell, String column) {
        return ofOwnPlan ? FeelParser.stored(cell).formula() : FeelReader.formula(cell, column, vocabulary);
    }

    private Column column(String name, String allowed) {
        if (!vocabulary.names().containsKey(name)) {
            throw broken(
                    "The column \"%s\" is not a name in the vocabulary.",
                    "Kolumny „%s” nie ma w słowniku.", Spelling.shortened(name));
        }
        Condition values = cell(name, () -> condition(allowed, name), Condition.ANY);
        if (values.names().findAny().isPresent()) {
            throw broken(
                    "The allowed values of %s must be literals.",
                    "Dozwolone wartości kolumny %s muszą być stałymi.", name);
        }
        return new Column(name, values);
    }

    private Row row(Table table, Element rule, int number) {
        List<String> conditions = texts(rule, "inputEntry");
        List<String> results = texts(rule, "outputEntry");
        if (conditions.size() != table.inputs().size()
                || results.size() != table.outputs().size()
                || !ROW_ID.matcher(rule.getAttribute("id")).matches()) {
            throw broken(
                    "Row %s needs an id and one cell for each column.",
                    "Wiersz %s musi mieć identyfikator i po jednej komórce w każdej kolumnie.", number);
        }
        List<Condition> tests = new ArrayList<>();
        for (Column column : table.inputs()) {
            String cell = conditions.get(tests.size());
            tests.add(
                    cell("row " + number + ", " + column.name(), () -> condition(cell, column.name()), Condition.ANY));
        }
        List<Formula> formulas = new ArrayList<>();
        for (Column column : table.outputs()) {
            String cell = results.get(formulas.size());
            formulas.add(cell(
                    "row " + number + ", " + column.name(),
                    () -> formula(cell, column.name()),
                    new Formula.Literal("")));
        }
        // A modeller that shows no annotation columns still shows the description, so a new row can cite its clause
        // there.
        List<String> notes = new ArrayList<>(texts(rule, "annotationEntry"));
        if (notes.isEmpty()) {
            children(rule, "description")
                    .forEach(description ->
                            notes.add(description.getTextContent().strip()));
        }
        notes.addAll(List.of("", "", ""));
        return new Row(
                rule.getAttribute("id"),
                List.copyOf(tests),
                List.copyOf(formulas),
                notes.get(0),
                new Bilingual(notes.get(1), notes.get(2)));
    }

    private <T> T cell(String place, Supplier<T> reading, T standIn) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            faults.add(new Fault(path + ", " + place, refusal.detail()));
            return standIn;
        }
    }

    private Refusal broken(String en, String pl, Object... arguments) {
        return PlanFiles.broken(path, Bilingual.of(en, pl, arguments));
    }
}
