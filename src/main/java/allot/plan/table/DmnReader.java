package allot.plan.table;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.plan.PlanFiles;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.formula.FeelReader;
import allot.plan.formula.Formula;
import allot.plan.table.Table.Column;
import allot.plan.table.Table.Row;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a DMN file that holds one decision table. Refuses with {@code invalid-plan}, naming every bad cell. */
public final class DmnReader {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COLUMNS = 24;
    private static final Pattern ROW_ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]{0,79}");
    private static final Set<String> FORBIDDEN =
            Set.of("import", "businessKnowledgeModel", "decisionService", "functionDefinition", "defaultOutputEntry");

    private final String path;
    private final Vocabulary vocabulary;
    private final List<Fault> faults = new ArrayList<>();

    private DmnReader(String path, Vocabulary vocabulary) {
        this.path = path;
        this.vocabulary = vocabulary;
    }

    /** Faults name the file by {@code path}. */
    public static Table read(String path, String id, String xml, Vocabulary vocabulary) {
        DmnReader reader = new DmnReader(path, vocabulary);
        Table table = reader.table(id, reader.onlyTable(reader.parse(xml)));
        if (!reader.faults.isEmpty()) {
            throw Refusal.invalid("invalid-plan", reader.faults);
        }
        return table;
    }

    private Element parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Limits.NESTING));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            String bare = xml.startsWith("\uFEFF") ? xml.substring(1) : xml;
            return builder.parse(new InputSource(new StringReader(bare))).getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw broken("This is not plain XML: %s", "To nie jest zwykły XML: %s", String.valueOf(e.getMessage()));
        }
    }

    private Element onlyTable(Element definitions) {
        for (String name : FORBIDDEN) {
            if (definitions.getElementsByTagNameNS("*", name).getLength() > 0) {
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
        if (!Set.of("", "UNIQUE", "COLLECT").contains(policy) || table.hasAttribute("aggregation")) {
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
        if (inputs.isEmpty()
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
        Table empty = new Table(id, policy.equals("COLLECT"), inputs, outputs, List.of());
        return empty.withRows(IntStream.range(0, rules.size())
                .mapToObj(i -> row(empty, rules.get(i), i + 1))
                .toList());
    }

    private Column column(String name, String allowed) {
        if (!vocabulary.names().containsKey(name)) {
            throw broken(
                    "The column \"%s\" is not a name in the vocabulary.",
                    "Kolumny „%s” nie ma w słowniku.", Spelling.shortened(name));
        }
        Condition values = cell(name, () -> FeelReader.condition(allowed, name, vocabulary), Condition.ANY);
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
            tests.add(cell(
                    "row " + number + ", " + column.name(),
                    () -> FeelReader.condition(cell, column.name(), vocabulary),
                    Condition.ANY));
        }
        List<Formula> formulas = new ArrayList<>();
        for (Column column : table.outputs()) {
            String cell = results.get(formulas.size());
            formulas.add(cell(
                    "row " + number + ", " + column.name(),
                    () -> FeelReader.formula(cell, column.name(), vocabulary),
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

    private static String text(Element parent, String name) {
        return texts(parent, name).stream().findFirst().orElse("");
    }

    private static List<String> texts(Element parent, String name) {
        return children(parent, name).stream()
                .map(child -> children(child, "text").stream()
                        .map(Node::getTextContent)
                        .collect(Collectors.joining())
                        .strip())
                .toList();
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && name.equals(element.getLocalName())) {
                found.add(element);
            }
        }
        return found;
    }

    private Refusal broken(String en, String pl, Object... arguments) {
        return PlanFiles.broken(path, Bilingual.of(en, pl, arguments));
    }
}
