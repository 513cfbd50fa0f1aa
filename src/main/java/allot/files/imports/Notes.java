package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.notation.Words;
import allot.engine.facts.ImportWarning;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What an import has to say beside its result, so that a person can check how the file was read. */
public record Notes(List<Warning> warnings, List<Column> columns, List<SkippedRow> skippedRows) {
    public static final String CLOSING_PRICES = "closing-prices";

    private static final int MOST_ALIKE = 10;

    /**
     * Something doubtful about a file.
     *
     * @param forRecord the same without any cell's text, since the log could not erase a name from it
     */
    public record Warning(String code, Bilingual message, Bilingual forRecord) {
        public Warning(String code, Bilingual message) {
            this(code, message, message);
        }
    }

    /**
     * How one column was read.
     *
     * @param field what it was taken for; null if it was not read
     */
    public record Column(
            String letter, String header, @Nullable String field, Bilingual reading) {}

    /** A row that holds something, but no data: a title or a total, say. */
    public record SkippedRow(int row, String text, Bilingual reason) {}

    /** The warnings as they go into a decision. The mean of closing prices is left to the plan's rules, which know its basis. */
    public List<ImportWarning> forDecision(String source, Bilingual title) {
        List<Warning> all = warnings.stream()
                .filter(warning -> !warning.code().equals(CLOSING_PRICES))
                .toList();
        List<ImportWarning> carried = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, alike) -> {
                    Bilingual more = alike.size() <= MOST_ALIKE
                            ? new Bilingual("", "")
                            : Bilingual.of(
                                    "More of this sort: %s.", "Podobnych ostrzeżeń: %s.", alike.size() - MOST_ALIKE);
                    carried.add(new ImportWarning(
                            code,
                            source,
                            Bilingual.in(language -> line(title.in(language) + ": "
                                    + alike.stream()
                                            .limit(MOST_ALIKE)
                                            .map(warning -> warning.forRecord().in(language))
                                            .collect(Collectors.joining(" "))
                                    + " " + more.in(language)))));
                });
        return carried;
    }

    private static String line(String text) {
        return Words.line(StringUtils.abbreviate(text, ImportWarning.LONGEST).replaceAll("[\\p{Cc}\\p{Cs}]", " "));
    }

    public ObjectNode toJson(Language language, List<ImportWarning> forDecision) {
        ObjectNode json = Json.object();
        ArrayNode warned = json.putArray("warnings");
        warnings.forEach(warning -> warned.addObject()
                .put("code", warning.code())
                .put("message", warning.message().in(language)));
        ArrayNode read = json.putArray("columns");
        columns.forEach(column -> read.addObject()
                .put("column", column.letter())
                .put("header", column.header())
                .put("field", column.field())
                .put("reading", column.reading().in(language)));
        ArrayNode skipped = json.putArray("skippedRows");
        skippedRows.forEach(row -> skipped.addObject()
                .put("row", row.row())
                .put("text", row.text())
                .put("reason", row.reason().in(language)));
        json.putArray(ImportWarning.FACT)
                .addAll(forDecision.stream().map(ImportWarning::toJson).toList());
        return json;
    }
}
