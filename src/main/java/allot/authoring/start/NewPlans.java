package allot.authoring.start;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.publish.Publications;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.plan.Revision;
import allot.plan.own.Identifiers;
import allot.storage.Database;
import jakarta.inject.Singleton;

/** Starts the draft of a plan that is not there yet. A refusal is {@code invalid-edit}, with each fault at its field. */
@Singleton
public final class NewPlans {
    private static final int LONGEST_REASON = 2000;

    private final Database database;
    private final DraftStore store;
    private final Publications publications;
    private final Plans plans;
    private final Engine engine;

    public NewPlans(Database database, DraftStore store, Publications publications, Plans plans, Engine engine) {
        this.plans = plans;
        this.engine = engine;
        this.database = database;
        this.store = store;
        this.publications = publications;
    }

    /** An id that is left empty follows from the title. */
    public static String idOr(String id, String title) {
        return id.isBlank() ? Identifiers.slug(title.isBlank() ? "plan" : title) : id.strip();
    }

    /** An empty reason is the plan's title. */
    public Draft fromPattern(PlanPattern pattern, PatternChoices choices, String reason, Caller caller) {
        Revision plan = choices.plan(pattern, publications.common(), faultsOfId(choices.id(), choices.title()));
        return add(plan, reason.isBlank() ? choices.title() : reason, caller);
    }

    /** Of the revision in force, whose DRL came with a deployment: a draft cannot be copied. */
    public Draft copy(String plan, CopyChoices choices, String reason, Caller caller) {
        publications.follow();
        Revision copy = choices.checked(plans.current(plan).plan(), faultsOfId(choices.id(), choices.title()))
                .revision(engine);
        engine.load(copy);
        return add(copy, reason.isBlank() ? choices.title() : reason, caller);
    }

    private TypedFaults faultsOfId(String typed, String title) {
        TypedFaults faults = new TypedFaults();
        String id = idOr(typed, title);
        if (publications.current(id) != null) {
            faults.add(
                    "/id",
                    "There is a plan with the id %s already. Choose another.",
                    "Plan o identyfikatorze %s już istnieje. Wybierz inny.",
                    id);
        }
        return faults;
    }

    private Draft add(Revision plan, String reason, Caller caller) {
        DraftStore.Start start = new DraftStore.Start(
                DraftFaults.line("/reason", reason, LONGEST_REASON), Draft.Origin.EDIT, caller.name(), null);
        return database.write(handle -> store.add(handle, start, null, plan));
    }
}
