package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an import has to say beside its result, so that a person can check how the file was read. */
public record Notes(List<Warning> warnings, List<Column> columns, List<SkippedRow> skippedRows) {

    public record Warning(String code, Bilingual message) {}

    /**
     * How one column was read.
     *
     * @param field what it was taken for; null if it was not read
     */
    public record Column(
            String letter, String header, @Nullable String field, Bilingual reading) {}

    /** A row that holds something, but no data: a title or a total, say. */
    public record SkippedRow(int row, String text, Bilingual reason) {}

    public ObjectNode toJson(Language language) {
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
        return json;
    }
}
