package allot.engine.whynot;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** How one row of a table stood to the values that the table was given. */
public record RowVerdict(String rule, String clause, boolean matches, List<FailedCell> failed) {
    public Bilingual reason() {
        return matches
                ? new Bilingual("Every condition of this row holds.", "Wszystkie warunki tego wiersza są spełnione.")
                : FailedCell.sentences(failed);
    }

    public ObjectNode toJson(Language language) {
        ObjectNode json = Json.object()
                .put("rule", rule)
                .put("clause", clause)
                .put("matches", matches)
                .put("reason", reason().in(language));
        ArrayNode cells = json.putArray("failed");
        failed.forEach(cell -> cells.add(cell.toJson(language)));
        return json;
    }
}
