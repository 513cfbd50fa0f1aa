package allot.log;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Finds recorded decisions. */
@Singleton
public final class Search {
    private final Database database;

    public Search(Database database) {
        this.database = database;
    }

    public Page find(Query query, Scope scope) {
        return database.read(handle -> {
            List<Long> found = matching(handle, query, scope);
            List<Long> shown = found.subList(0, Math.min(found.size(), query.limit()));
            return new Page(
                    DecisionRows.summaries(handle, shown).stream()
                            .filter(scope::covers)
                            .toList(),
                    found.size() > shown.size() ? String.valueOf(shown.get(shown.size() - 1)) : null);
        });
    }

    /** How many decisions a plan has. */
    public long count(String plan) {
        return database.read(handle -> handle.createQuery(
                        "SELECT count(*) FROM (" + database.dialect().findTerms() + ") found")
                .bind("terms", Terms.joined(Set.of(Terms.of("plan", plan))))
                .bind("first", 0L)
                .bind("last", Long.MAX_VALUE)
                .bind("limit", Long.MAX_VALUE)
                .mapTo(Long.class)
                .one());
    }

    /** By rule id, the number of a plan's recorded decisions in which it fired. A rule that never did is left out. */
    public Map<String, Long> firings(String plan) {
        return database.read(handle -> handle.select("SELECT rule, decisions FROM firings WHERE plan = ?", plan)
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** One more than the page holds, to tell whether another follows. */
    private List<Long> matching(Handle handle, Query query, Scope scope) {
        Set<Long> terms = new HashSet<>();
        query.terms().forEach((field, value) -> terms.add(Terms.of(field, value)));
        if (scope.caller() != null) {
            terms.add(Terms.of("caller", scope.caller()));
        }
        long first = query.from() == null ? 0 : firstFrom(handle, query.from());
        long end = query.to() == null
                ? Long.MAX_VALUE
                : firstFrom(handle, query.to().plusDays(1));
        return handle.createQuery(
                        terms.isEmpty()
                                ? "SELECT seq FROM decisions WHERE seq >= :first AND seq <= :last ORDER BY seq DESC LIMIT :limit"
                                : database.dialect().findTerms())
                .bind("terms", Terms.joined(terms))
                .bind("first", first)
                .bind("last", Math.min(end, query.after()) - 1)
                .bind("limit", query.limit() + 1)
                .mapTo(Long.class)
                .list();
    }

    private static long firstFrom(Handle handle, LocalDate day) {
        return handle.select(
                        "SELECT seq FROM decisions WHERE recorded_at >= ? ORDER BY recorded_at, seq LIMIT 1",
                        day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli())
                .mapTo(Long.class)
                .findOne()
                .orElse(Long.MAX_VALUE);
    }
}
