package allot.engine.analysis;

import allot.base.Json;
import allot.base.Language;
import allot.base.Text;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.table.CellWords;
import allot.plan.table.Condition;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A condition that did not hold: a cell of a row, or a DRL rule's test of a fact.
 *
 * @param value what the cell saw; JSON null for a fact that was not given
 * @param seen that value in words
 * @param needs the cell in words, with the value of each named bound filled in
 */
public record FailedCell(String column, JsonNode value, Text label, Text seen, Text needs, boolean inRow) {
    static FailedCell of(Plan plan, String column, JsonNode value, Condition cell) {
        return of(plan, column, value, Text.in(language -> new CellWords(plan, language).condition(column, cell)));
    }

    static FailedCell of(Plan plan, String column, JsonNode value, Text needs) {
        return new FailedCell(
                column,
                value.isMissingNode() ? Json.object().nullNode() : value,
                plan.vocabulary().label(column),
                inWords(plan, column, value),
                needs,
                true);
    }

    FailedCell ofRule() {
        return new FailedCell(column, value, label, seen, needs, false);
    }

    static Text inWords(Plan plan, String name, JsonNode value) {
        return value.isMissingNode()
                ? new Text("not given", "nie podano")
                : Text.in(language -> new Wording(plan, language).value(name, value));
    }

    static Text sentences(List<FailedCell> cells) {
        return Text.in(language ->
                cells.stream().map(cell -> cell.message().in(language)).collect(Collectors.joining(" ")));
    }

    public Text message() {
        Text what = inRow
                ? new Text("the row needs:", "wiersz wymaga:")
                : new Text("the rule applies only if this is", "warunek zastosowania reguły:");
        return Text.of("%s: %s (%s %s).", "%s: %s (%s %s).", label, seen, what, needs);
    }

    ObjectNode toJson(Language language) {
        return Json.object()
                .put("column", column)
                .<ObjectNode>set("value", value)
                .put("needs", needs.in(language))
                .put("message", message().in(language));
    }
}
