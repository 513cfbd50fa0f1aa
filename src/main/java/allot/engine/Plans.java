package allot.engine;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.plan.Revision;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** The revision of each plan that decides now. Replacing one is atomic: a request in flight keeps its rulebook. */
public final class Plans {
    private final Engine engine;
    private final Map<String, Revision> current = new ConcurrentSkipListMap<>();

    public Plans(Engine engine, List<Revision> revisions) {
        this.engine = engine;
        revisions.forEach(this::use);
    }

    public List<String> ids() {
        return List.copyOf(current.keySet());
    }

    public Rulebook current(String plan) {
        Revision revision = current.get(plan);
        if (revision == null) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-plan",
                    Bilingual.of(
                            "There is no plan \"%s\". There are: %s.",
                            "Nie ma planu „%s”. Dostępne: %s.", Spelling.shortened(plan), String.join(", ", ids())));
        }
        return engine.load(revision);
    }

    public List<Rulebook> all() {
        return ids().stream().map(this::current).toList();
    }

    public void use(Revision revision) {
        current.put(revision.plan(), revision);
    }
}
