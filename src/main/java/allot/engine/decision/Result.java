package allot.engine.decision;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What was decided. A plan's rules may give members of their own, which only {@link #json} shows. */
public record Result(JsonNode json) {
    // The vocabulary labels each member under its own name.
    public static final String EARNED = "earned";
    public static final String ALLOWED = "allowed";
    public static final String PROVISIONAL = "provisional";
    public static final String POOLS = "pools";
    public static final String AWARDS = "awards";
    public static final String DEADLINES = "deadlines";
    public static final String VALUES = "values";
    public static final String OBSTACLES = "obstacles";

    /** All that the period releases; empty for a kind that releases nothing. */
    public Optional<Long> earned() {
        return Optional.ofNullable(json.get(EARNED)).map(JsonNode::asLong);
    }

    /** Empty for a kind that is no yes-or-no question. */
    public Optional<Boolean> allowed() {
        return Optional.ofNullable(json.get(ALLOWED)).map(JsonNode::asBoolean);
    }

    public boolean isProvisional() {
        return json.path(PROVISIONAL).asBoolean();
    }

    public List<Pool> pools() {
        return json.path(POOLS).valueStream().map(Pool::new).toList();
    }

    public List<Award> awards() {
        return json.path(AWARDS).valueStream().map(Award::new).toList();
    }

    public List<Award> awardsOf(String participant) {
        return awards().stream()
                .filter(award -> award.participant().equals(participant))
                .toList();
    }

    /** Whether its kind gives awards, even if this case has none. */
    public boolean hasAwards() {
        return json.has(AWARDS);
    }

    public Optional<Award> award(String participant, String pool) {
        return awardsOf(participant).stream()
                .filter(award -> award.pool().equals(pool))
                .findFirst();
    }

    public boolean isTimetable() {
        return json.path(DEADLINES).isArray();
    }

    public List<Deadline> deadlines() {
        return json.path(DEADLINES).valueStream().map(Deadline::new).toList();
    }

    /** A copy for showing. The rules list deadlines as they find them, and a reader wants the next one first. */
    public Result withDeadlinesByDay() {
        ObjectNode copy = Json.object().setAll((ObjectNode) json);
        if (isTimetable()) {
            copy.putArray(DEADLINES)
                    .addAll(json.path(DEADLINES)
                            .valueStream()
                            .sorted(Comparator.comparing(
                                    deadline -> deadline.path("dueOn").asText()))
                            .toList());
        }
        return new Result(copy);
    }

    /** What the plan shows of the case besides; a missing node where it shows nothing. */
    public JsonNode values() {
        return json.path(VALUES);
    }

    /** Whether any of its rows is about this person. */
    public boolean names(String participant) {
        return json.findValuesAsText(Award.PARTICIPANT).contains(participant);
    }

    /** A copy that points at no step of a trace, as a scenario expects it. */
    public JsonNode withoutReasons() {
        JsonNode copy = json.deepCopy();
        copy.findParents(Award.REASON_STEPS).forEach(award -> ((ObjectNode) award).remove(Award.REASON_STEPS));
        copy.path(OBSTACLES).forEach(obstacle -> {
            if (obstacle instanceof ObjectNode row) {
                row.remove(TraceStep.PLACE);
            }
        });
        return copy;
    }
}
