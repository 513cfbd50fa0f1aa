package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/** What was decided. A plan's rules may give members of their own, which only {@link #json} shows. */
public record Result(JsonNode json) {
    /** All that the period releases; empty for a kind that releases nothing. */
    public Optional<Long> earned() {
        return Optional.ofNullable(json.get("earned")).map(JsonNode::asLong);
    }

    /** Empty for a kind that is no yes-or-no question. */
    public Optional<Boolean> allowed() {
        return Optional.ofNullable(json.get("allowed")).map(JsonNode::asBoolean);
    }

    public boolean isProvisional() {
        return json.path("provisional").asBoolean();
    }

    public List<Pool> pools() {
        return json.path("pools").valueStream().map(Pool::new).toList();
    }

    public List<Award> awards() {
        return json.path("awards").valueStream().map(Award::new).toList();
    }

    public List<Award> awardsOf(String participant) {
        return awards().stream()
                .filter(award -> award.participant().equals(participant))
                .toList();
    }
}
