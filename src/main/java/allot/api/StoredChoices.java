package allot.api;

import allot.base.Refusal;
import allot.engine.choices.DecisionChoices;
import allot.log.RevisionStore;
import allot.plan.Kind;
import allot.plan.Plan;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a kind's decisions say under any revision in the log. An older decision must still fit the published schema. */
@Singleton
@Unremovable
final class StoredChoices {
    private final RevisionStore revisions;
    private final Set<String> read = new HashSet<>();
    private final Map<List<String>, DecisionChoices> byPlanAndKind = new HashMap<>();

    StoredChoices(RevisionStore revisions) {
        this.revisions = revisions;
    }

    /** Takes in the revisions stored since it last did. Each is read once. */
    synchronized void catchUp() {
        for (String id : revisions.ids()) {
            if (!read.contains(id)) {
                try {
                    add(Plan.of(revisions.find(id).orElseThrow()));
                } catch (Refusal unreadable) {
                    // Then none of its decisions can be opened either.
                }
            }
        }
    }

    /** With those of the plan as it is now. */
    synchronized DecisionChoices of(Plan plan, Kind kind) {
        add(plan);
        return Objects.requireNonNull(byPlanAndKind.get(List.of(plan.id(), kind.id())));
    }

    private void add(Plan plan) {
        if (!read.contains(plan.revision().id())) {
            plan.kinds()
                    .forEach((id, kind) -> byPlanAndKind.merge(
                            List.of(plan.id(), id), DecisionChoices.of(plan, kind), DecisionChoices::or));
            read.add(plan.revision().id());
        }
    }
}
