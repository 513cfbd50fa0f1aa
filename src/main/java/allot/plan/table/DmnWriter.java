package allot.plan.table;

import allot.base.Sha256;
import allot.plan.Vocabulary;
import allot.plan.table.Table.Column;
import allot.plan.table.Table.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Writes a table as DMN 1.3. The engine compiles what is written here, never the file that the table was read from.
 * A row's three annotations are its clause and its sentence in English and in Polish.
 */
public final class DmnWriter {
    private static final String PART_ID = "((?<!<rule )id=\"|href=\"#|dmnElementRef=\")_(in|out|data|needs)";
    private static final Pattern DOTTED = Pattern.compile("(<[^<>]*?)" + PART_ID + "\\.");
    private static final Pattern UNDOTTED = Pattern.compile("(<[^<>]*?)" + PART_ID + "_");

    private final StringBuilder xml = new StringBuilder();
    private final Vocabulary vocabulary;

    private DmnWriter(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public static String write(Table table, Vocabulary vocabulary) {
        DmnWriter writer = new DmnWriter(vocabulary);
        writer.definitions(table);
        return writer.xml.toString();
    }

    /** A stored file for a modeller. Older ones have dots in their ids, for which the KIE editor shows blank cells. */
    public static String forModellers(String stored) {
        return DOTTED.matcher(stored).replaceAll("$1$2_$3_");
    }

    /** Of the table with dotted ids, so that the marks in workbooks and the ETags that callers hold stay valid. */
    public static String digest(Table table, Vocabulary vocabulary) {
        return Sha256.of(UNDOTTED.matcher(write(table, vocabulary)).replaceAll("$1$2_$3."));
    }

    private void definitions(Table table) {
        line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(
                0,
                "<definitions xmlns=\"https://www.omg.org/spec/DMN/20191111/MODEL/\" id=\"_definitions\" name=\"%s\" namespace=\"urn:allot:%s\">",
                table.id(),
                table.id());
        for (String name : table.variables()) {
            line(
                    1,
                    "<inputData id=\"_data_%s\" name=\"%s\"><variable name=\"%s\" typeRef=\"%s\"/></inputData>",
                    name,
                    name,
                    name,
                    type(name));
        }
        line(1, "<decision id=\"_decision\" name=\"%s table\">", table.id().replace('-', ' '));
        line(2, "<variable name=\"%s table\"/>", table.id().replace('-', ' '));
        for (String name : table.variables()) {
            line(
                    2,
                    "<informationRequirement id=\"_needs_%s\"><requiredInput href=\"#_data_%s\"/></informationRequirement>",
                    name,
                    name);
        }
        HitPolicy policy = table.policy();
        line(
                2,
                "<decisionTable id=\"_table\" hitPolicy=\"%s\""
                        + (policy.hit().aggregates() ? " aggregation=\"" + policy.hit() + "\">" : ">"),
                table.collects() && !policy.isStandard()
                        ? "COLLECT"
                        : policy.hit().hitPolicy());
        for (Column column : table.inputs()) {
            line(
                    3,
                    "<input id=\"_in_%s\" label=\"%s\">",
                    column.name(),
                    vocabulary.label(column.name()).en());
            line(
                    4,
                    "<inputExpression typeRef=\"%s\"><text>%s</text></inputExpression>",
                    type(column.name()),
                    column.name());
            allowed("inputValues", column);
            line(3, "</input>");
        }
        outputs(table);
        List.of("Clause", "English", "Polish").forEach(name -> line(3, "<annotation name=\"%s\"/>", name));
        table.rows().forEach(this::rule);
        line(2, "</decisionTable>");
        line(1, "</decision>");
        line(0, "</definitions>");
    }

    private void allowed(String element, Column column) {
        if (!column.allowed().isAny()) {
            text(element, column.allowed().feel());
        }
    }

    private void rule(Row row) {
        line(3, "<rule id=\"%s\">", row.id());
        row.conditions().forEach(condition -> text("inputEntry", condition.feel()));
        row.results().forEach(formula -> text("outputEntry", formula.feel()));
        List.of(row.clause(), row.sentence().en(), row.sentence().pl()).forEach(note -> text("annotationEntry", note));
        line(3, "</rule>");
    }

    private String type(String name) {
        return vocabulary.format(name).typeRef();
    }

    /** Quotation marks need no escape between tags, and cells are easier to read without. */
    private void text(String element, String text) {
        String escaped =
                StringEscapeUtils.escapeXml10(text).replace("&quot;", "\"").replace("&apos;", "'");
        xml.append("        <%s><text>%s</text></%s>\n".formatted(element, escaped, element));
    }

    private void line(int depth, String pattern, String... values) {
        Object[] escaped =
                Arrays.stream(values).map(StringEscapeUtils::escapeXml10).toArray();
        xml.append("  ".repeat(depth))
                .append(String.format(Locale.ROOT, pattern, escaped))
                .append('\n');
    }

    private void outputs(Table table) {
        HitPolicy policy = table.policy();
        for (Column column : table.outputs()) {
            boolean empty = column.allowed().isAny() && !policy.isStandard();
            String end = empty ? "/>" : ">";
            line(
                    3,
                    "<output id=\"_out_%s\" label=\"%s\" name=\"%s\" typeRef=\"%s\"" + end,
                    column.name(),
                    vocabulary.label(column.name()).en(),
                    column.name(),
                    type(column.name()));
            if (!empty) {
                allowed("outputValues", column);
                if (policy.isStandard()) {
                    text(
                            "defaultOutputEntry",
                            policy.defaults()
                                    .get(table.outputs().indexOf(column))
                                    .feel());
                }
                line(3, "</output>");
            }
        }
    }
}
