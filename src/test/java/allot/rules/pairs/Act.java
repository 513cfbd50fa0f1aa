package allot.rules.pairs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Something that a timetable is given the day of, and that another kind judges.
 *
 * @param opening the timetable's facts before the act
 * @param doneOn the timetable's name for the act's day
 * @param edges days on which the answer may turn; the act and the other facts fall on and around them
 * @param facts the optional facts that both kinds take, as the timetable names them
 * @param question the other kind's facts, from the timetable's
 * @param deadlines the act meets one of these if it takes effect
 * @param duties the deadlines that it starts if it takes effect
 */
record Act(
        String plan,
        String opening,
        String doneOn,
        List<String> edges,
        List<Fact> facts,
        String judgedBy,
        UnaryOperator<ObjectNode> question,
        Predicate<JsonNode> tookEffect,
        List<String> deadlines,
        List<String> duties) {

    @Override
    public String toString() {
        return plan + " " + doneOn + " " + Fact.json(opening).path("period").asText();
    }
}
