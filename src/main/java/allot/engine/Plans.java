package allot.engine;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.plan.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The revision of each plan that decides now. Replacing one is atomic: a request in flight keeps its rulebook. */
public final class Plans {
    private final Engine engine;
    private final Map<String, Current> current = new ConcurrentSkipListMap<>();

    /** Read when first used, and then kept for as long as it is current, however many other revisions are opened. */
    private final class Current {
        private final Revision revision;
        private volatile @Nullable Rulebook book;

        Current(Revision revision) {
            this.revision = revision;
        }

        Rulebook book() {
            Rulebook kept = book;
            if (kept == null) {
                kept = engine.load(revision);
                book = kept;
            }
            return kept;
        }
    }

    public Plans(Engine engine, List<Revision> revisions) {
        this.engine = engine;
        revisions.forEach(this::use);
    }

    public List<String> ids() {
        return List.copyOf(current.keySet());
    }

    public Rulebook current(String plan) {
        Current found = current.get(plan);
        if (found == null) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-plan",
                    Bilingual.of(
                            "There is no plan \"%s\". There are: %s.",
                            "Nie ma planu „%s”. Dostępne: %s.", Spelling.shortened(plan), String.join(", ", ids())));
        }
        return found.book();
    }

    /** Without any whose files cannot be read: it is refused to whoever asks for it, and keeps no other from being listed. */
    public List<Rulebook> all() {
        List<Rulebook> books = new ArrayList<>();
        for (Current each : current.values()) {
            try {
                books.add(each.book());
            } catch (Refusal unreadable) {
                // The start has logged it.
            }
        }
        return books;
    }

    /** Whether they can be read or not. */
    public List<Revision> revisions() {
        return current.values().stream().map(each -> each.revision).toList();
    }

    public void use(Revision revision) {
        current.put(revision.plan(), new Current(revision));
    }
}
