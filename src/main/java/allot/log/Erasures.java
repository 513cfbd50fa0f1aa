package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.log.projection.Projections;
import allot.log.projection.SearchTerms;
import allot.storage.Database;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Erases a person's name from the decisions recorded so far. The erasure is itself an entry. */
@Singleton
public final class Erasures {
    /** Few enough that decisions being recorded hardly wait. */
    private static final int IN_A_WRITE = 50;

    private final Database database;
    private final Chain chain;
    private final Projections projections;

    public Erasures(Database database, Chain chain, Projections projections) {
        this.projections = projections;
        this.database = database;
        this.chain = chain;
    }

    /**
     * Returns the number of decisions that lost a name. An erasure that was interrupted is finished by repeating it.
     *
     * @param plan null for every plan
     */
    public int erase(@Nullable String plan, String participant, String actor) {
        Set<Long> terms = new HashSet<>(Set.of(SearchTerms.of("participant", participant)));
        ObjectNode details = Json.object().put("participant", participant);
        if (plan != null) {
            terms.add(SearchTerms.of("plan", plan));
            details.put("plan", plan);
        }
        if (before(Long.MAX_VALUE, terms).isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-participant",
                    Bilingual.of(
                            "No such decision has a participant with the id \"%s\".",
                            "W żadnej takiej decyzji nie ma uczestnika o identyfikatorze „%s”.",
                            Spelling.shortened(participant)));
        }
        long end = database.write(handle -> chain.append(handle, Entry.NAME_ERASED, actor, details))
                .seq();
        int erased = 0;
        for (List<Long> page = before(end, terms); !page.isEmpty(); page = before(page.get(page.size() - 1), terms)) {
            List<Long> seqs = page;
            erased += database.write(handle -> seqs.stream()
                    .mapToInt(seq -> erase(handle, seq, participant))
                    .sum());
        }
        database.dropOldVersions();
        return erased;
    }

    private List<Long> before(long end, Set<Long> terms) {
        return projections.read(handle -> handle.createQuery(database.dialect().findTerms())
                .bind("terms", SearchTerms.joined(terms))
                .bind("first", 0L)
                .bind("last", end - 1)
                .bind("limit", IN_A_WRITE)
                .mapTo(Long.class)
                .list());
    }

    private static int erase(Handle handle, long seq, String participant) {
        SealedNames names = SealedNames.stored(
                handle, seq, StoredEntry.at(handle, seq).opened().content());
        return names.erase(participant)
                ? handle.execute("UPDATE names SET names = ? WHERE seq = ?", names.row(), seq)
                : 0;
    }
}
