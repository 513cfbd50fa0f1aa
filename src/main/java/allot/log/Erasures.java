package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.capacity.Capacity;
import allot.log.projection.Projections;
import allot.log.projection.SearchTerms;
import allot.storage.DamagedData;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Erases a person's name from the decisions recorded so far. The erasure is itself an entry. */
@Singleton
public final class Erasures {
    /** Few enough that decisions being recorded hardly wait. */
    private static final int IN_A_WRITE = 50;

    private final Database database;
    private final Chain chain;
    private final Projections projections;
    private final Capacity capacity;

    public Erasures(Database database, Chain chain, Projections projections, Capacity capacity) {
        this.capacity = capacity;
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
            Map<Long, List<Integer>> places = new HashMap<>();
            page.forEach(seq -> places.put(seq, placesOf(participant, seq)));
            erased += database.write(handle -> places.entrySet().stream()
                    .mapToInt(each -> SealedNames.erase(handle, each.getKey(), each.getValue()))
                    .sum());
        }
        if (!database.dropOldVersions()) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "erasure-unfinished",
                    Bilingual.of(
                            "The name is no longer shown, but a copy of it stays in the database's files while a verification or a backup is reading them. Repeat the erasure when that has ended.",
                            "Imię i nazwisko nie są już pokazywane, ale ich kopia pozostaje w plikach bazy, dopóki czyta je weryfikacja albo kopia zapasowa. Powtórz usunięcie po jej zakończeniu."));
        }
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

    /** Found before the write, in whose turn no decision can be recorded. */
    private List<Integer> placesOf(String participant, long seq) {
        StoredEntry row = database.read(handle -> StoredEntry.at(handle, seq));
        return DamagedData.refusing(() -> capacity.task(row.weight(), () -> {
            JsonNode content = row.opened().content();
            return SealedNames.stored(seq, database.read(handle -> SealedNames.rowAt(handle, seq)), content)
                    .keptOf(participant);
        }));
    }
}
