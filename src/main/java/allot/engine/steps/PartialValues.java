package allot.engine.steps;

import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.Slot;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What can be worked out of a plan that may be half built, on facts that may be incomplete. It is no decision: a step
 * that fails or refuses does not end it, and only the steps that use that one go without a value.
 *
 * @param values by the number of the slot; a slot is here or in {@code waiting}
 * @param waiting by the number of the slot: the faulty step or the absent fact that it waits for, which may be itself
 * @param rows by a table's id and then by the number of its row: the items that the row applied to
 */
public record PartialValues(
        Map<Integer, List<Value>> values, Map<Integer, Slot> waiting, Map<String, Map<Integer, Set<String>>> rows) {
    /**
     * The value for one item of the slot's first list, or for the case. Over a second list it is an array.
     *
     * @param item as JSON holds the item's key; missing for the case
     * @param failure why there is no value, where there is none
     * @param isOwnFailure whether that is this step's doing, and not that of a step which it uses
     */
    public record Value(
            JsonNode item, JsonNode value, @Nullable Bilingual failure, boolean isOwnFailure) {}

    public static PartialValues of(Plan plan, String kind, JsonNode facts, Map<String, String> readings) {
        OwnPlan own = Objects.requireNonNull(plan.own());
        return new PartialRun(plan, own, own.chain(kind)).run(facts, readings);
    }
}
