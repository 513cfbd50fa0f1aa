package allot.authoring.steps;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.publish.Publications;
import allot.files.plans.TypedSettings;
import allot.plan.Revision;
import allot.storage.Database;
import jakarta.inject.Singleton;

/** Starts the draft of an own plan from its settings alone. */
@Singleton
public final class BlankPlans {
    private static final int LONGEST_REASON = 2000;

    private final Database database;
    private final DraftStore store;
    private final Publications publications;

    public BlankPlans(Database database, DraftStore store, Publications publications) {
        this.database = database;
        this.store = store;
        this.publications = publications;
    }

    /** Refuses with {@code invalid-edit}, each fault at its setting, or at {@code /reason}. */
    public Draft start(TypedSettings settings, String reason, Caller caller) {
        publications.follow();
        Revision blank = settings.blankPlan(publications.common());
        if (publications.current(blank.plan()) != null) {
            throw DraftFaults.at(
                    "/id",
                    "There is a plan with the id %s already. Choose another.",
                    "Plan o identyfikatorze %s już istnieje. Wybierz inny.",
                    blank.plan());
        }
        DraftStore.Start start = new DraftStore.Start(
                DraftFaults.line("/reason", reason, LONGEST_REASON), Draft.Origin.EDIT, caller.name(), null);
        return database.write(handle -> store.add(handle, start, null, blank));
    }
}
