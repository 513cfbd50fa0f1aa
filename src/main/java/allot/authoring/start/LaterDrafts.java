package allot.authoring.start;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.publish.Publications;
import allot.base.Bilingual;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** Starts a draft that gives a plan in force a further period, or retires it. Either is then reviewed like any change. */
@Singleton
public final class LaterDrafts {
    private static final int LONGEST_REASON = 2000;
    private static final String RETIREMENT =
            "# While this file is here, the plan takes no new decisions.\nretired: true\n";

    private final Database database;
    private final DraftStore store;
    private final Publications publications;
    private final Plans plans;
    private final Engine engine;

    public LaterDrafts(Database database, DraftStore store, Publications publications, Plans plans, Engine engine) {
        this.database = database;
        this.store = store;
        this.publications = publications;
        this.plans = plans;
        this.engine = engine;
    }

    /** {@code series} has a new name for each series of the last period. */
    public Draft addPeriod(String plan, String period, Map<String, String> series, String reason, Caller caller) {
        Plan current = current(plan);
        return add(current, new NextPeriod(current).added(period, series), reason, caller);
    }

    /** With {@code retired} false, it puts a retired plan back in use. */
    public Draft retire(String plan, boolean retired, String reason, Caller caller) {
        Plan current = current(plan);
        if (current.isRetired() == retired) {
            throw retired
                    ? current.refusalAsRetired()
                    : DraftFaults.conflict(
                            "plan-not-retired", new Bilingual("This plan is in use.", "Ten plan jest w użyciu."));
        }
        Map<String, String> files = new HashMap<>(current.revision().files());
        files.compute(plan + "/" + Plan.RETIRED, (path, was) -> retired ? RETIREMENT : null);
        return add(current, new Revision(plan, files), reason, caller);
    }

    private Plan current(String plan) {
        publications.follow();
        return plans.current(plan).plan();
    }

    private Draft add(Plan base, Revision content, String reason, Caller caller) {
        DraftStore.Start start = new DraftStore.Start(
                DraftFaults.line("/reason", reason, LONGEST_REASON), Draft.Origin.EDIT, caller.name(), null);
        engine.load(content);
        return database.write(handle -> store.add(handle, start, base.revision(), content));
    }
}
