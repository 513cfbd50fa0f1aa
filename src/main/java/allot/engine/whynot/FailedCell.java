package allot.engine.whynot;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A condition that did not hold: a cell of a row, or a DRL rule's test of a fact.
 *
 * @param value what the cell saw; JSON null for a fact that was not given
 * @param seen that value in words
 * @param needs the cell in words, with the value of each named bound filled in
 */
public record FailedCell(
        String column, JsonNode value, Bilingual label, Bilingual seen, Bilingual needs, boolean inRow) {
    static FailedCell of(Plan plan, String column, JsonNode value, Condition cell) {
        return of(plan, column, value, Bilingual.in(language -> new CellWords(plan, language).condition(column, cell)));
    }

    static FailedCell of(Plan plan, String column, JsonNode value, Bilingual needs) {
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

    static Bilingual inWords(Plan plan, String name, JsonNode value) {
        return value.isMissingNode()
                ? new Bilingual("not given", "nie podano")
                : Bilingual.in(language -> new Wording(plan, language).value(name, value));
    }

    static Bilingual sentences(List<FailedCell> cells) {
        return Bilingual.joined(" ", cells.stream().map(FailedCell::message));
    }

    public Bilingual message() {
        Bilingual what = inRow
                ? new Bilingual("the row needs:", "wiersz wymaga:")
                : new Bilingual("the rule applies only if this is", "warunek zastosowania reguły:");
        return Bilingual.of("%s: %s (%s %s).", "%s: %s (%s %s).", label, seen, what, needs);
    }

    ObjectNode toJson(Language language) {
        return Json.object()
                .put("column", column)
                .<ObjectNode>set("value", value)
                .put("needs", needs.in(language))
                .put("message", message().in(language));
    }
}
