package allot.engine.whynot;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A rule or row that can deny, cut or hold an award, and did not apply to a person.
 *
 * @param source {@code drl} or {@code dmn}
 * @param summary the summary of its clause
 * @param failed the conditions that are known to have failed
 */
public record Forfeiture(
        String rule, String source, String clause, Bilingual summary, Bilingual reason, List<FailedCell> failed) {
    public ObjectNode toJson(Language language) {
        ObjectNode json = Json.object()
                .put("rule", rule)
                .put("source", source)
                .put("clause", clause)
                .put("summary", summary.in(language))
                .put("reason", reason.in(language));
        ArrayNode cells = json.putArray("failed");
        failed.forEach(cell -> cells.add(cell.toJson(language)));
        return json;
    }
}
