package allot.decisions.register;

import allot.base.Json;
import allot.register.RegisterConflict;
import allot.register.ledger.HoldingChange;
import allot.register.tables.RegisterChange;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * What an entry or a withdrawal would do, as the register now is.
 *
 * @param conflicts what stands in its way
 */
public record Prospect(RegisterChange change, List<RegisterConflict> conflicts) {
    public Prospect orRefusal() {
        if (!conflicts.isEmpty()) {
            throw RegisterConflict.refusal(conflicts);
        }
        return this;
    }

    /** Who gains and loses. */
    public List<HoldingChange> holdings() {
        return change.holdings();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.putArray("holdings")
                .addAll(holdings().stream().map(HoldingChange::toJson).toList());
        return json;
    }
}
