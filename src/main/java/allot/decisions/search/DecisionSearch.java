package allot.decisions.search;

import allot.access.ReadScope;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.decisions.DecisionRows;
import allot.log.projection.Projections;
import allot.log.projection.SearchTerms;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finds recorded decisions. */
@Singleton
public final class DecisionSearch {
    /** A page of a search that no index answers ends after this many decisions, so that no request reads the whole of a long log. */
    private static final int MOST_READ = 10_000;

    private static final int READ_AT_ONCE = 500;

    private static final String STANDING = """
            SELECT d.seq FROM decisions d WHERE d.seq IN (<seqs>)
            AND NOT EXISTS (SELECT 1 FROM decisions later WHERE later.supersedes = d.id)
            AND NOT EXISTS (SELECT 1 FROM withdrawals w WHERE w.decision = d.id)
            ORDER BY d.seq DESC
            """;

    private final Database database;
    private final Projections projections;
    private final Capacity capacity;

    public DecisionSearch(Database database, Projections projections, Capacity capacity) {
        this.capacity = capacity;
        this.projections = projections;
        this.database = database;
    }

    public SearchResults find(SearchQuery query, ReadScope scope) {
        return projections.read(handle ->
                page(handle, matching(handle, query, scope, query.after(), query.limit() + 1), query, scope, null));
    }

    /** Only decisions with a name that passes the test. A page may be short, or empty, and still have a next. */
    public SearchResults findByName(SearchQuery query, ReadScope scope, Predicate<String> name) {
        return capacity.task(Weight.LONG, () -> findByName(query, scope, name, MOST_READ));
    }

    SearchResults findByName(SearchQuery query, ReadScope scope, Predicate<String> name, int mostRead) {
        return sifted(query, scope, new NameSearch(database, name)::among, mostRead);
    }

    /** Only those that are neither corrected nor withdrawn. A page may be short, or empty, and still have a next. */
    public SearchResults findStanding(SearchQuery query, ReadScope scope) {
        UnaryOperator<List<Long>> standing = seqs -> projections.read(handle -> standing(handle, seqs));
        return capacity.task(Weight.LONG, () -> sifted(query, scope, standing, MOST_READ));
    }

    private SearchResults sifted(SearchQuery query, ReadScope scope, UnaryOperator<List<Long>> kept, int mostRead) {
        List<Long> found = new ArrayList<>();
        OptionalLong unread = OptionalLong.of(query.after());
        for (int left = mostRead;
                left > 0 && unread.isPresent() && found.size() <= query.limit();
                left -= READ_AT_ONCE) {
            int size = Math.min(left, READ_AT_ONCE);
            long after = unread.getAsLong();
            List<Long> seqs = projections.read(handle -> matching(handle, query, scope, after, size + 1));
            found.addAll(kept.apply(seqs.subList(0, Math.min(seqs.size(), size))));
            unread = seqs.size() <= size ? OptionalLong.empty() : OptionalLong.of(seqs.get(size - 1));
        }
        String next = unread.isPresent() ? String.valueOf(unread.getAsLong()) : null;
        return database.read(handle -> page(handle, found, query, scope, next));
    }

    /** The entry of the latest withdrawal, or 0. */
    public long lastWithdrawal() {
        return projections.read(handle -> handle.select("SELECT coalesce(max(seq), 0) FROM withdrawals")
                .mapTo(Long.class)
                .one());
    }

    /** How many decisions a plan has. */
    public long count(String plan) {
        return projections.read(handle -> handle.createQuery(
                        "SELECT count(*) FROM (" + database.dialect().findTerms() + ") found")
                .bind("terms", SearchTerms.joined(Set.of(SearchTerms.of("plan", plan))))
                .bind("first", 0L)
                .bind("last", Long.MAX_VALUE)
                .bind("limit", Long.MAX_VALUE)
                .mapTo(Long.class)
                .one());
    }

    /** By rule id, the number of a plan's recorded decisions in which it fired. A rule that never did is left out. */
    public Map<String, Long> firings(String plan) {
        return projections.read(handle -> handle.select("SELECT rule, decisions FROM firings WHERE plan = ?", plan)
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Those of these entries whose decision is neither superseded nor withdrawn, newest first. */
    private static List<Long> standing(Handle handle, List<Long> seqs) {
        return seqs.isEmpty()
                ? List.of()
                : handle.select(STANDING)
                        .bindList("seqs", seqs)
                        .mapTo(Long.class)
                        .list();
    }

    /** More found than the page holds tells that another follows; otherwise {@code unread} does. */
    private static SearchResults page(
            Handle handle, List<Long> found, SearchQuery query, ReadScope scope, @Nullable String unread) {
        List<Long> shown = found.subList(0, Math.min(found.size(), query.limit()));
        return new SearchResults(
                DecisionRows.summaries(handle, shown).stream()
                        .filter(each -> scope.covers(each.caller(), each.plan()))
                        .toList(),
                found.size() > shown.size() ? String.valueOf(shown.get(shown.size() - 1)) : unread);
    }

    private List<Long> matching(Handle handle, SearchQuery query, ReadScope scope, long after, int limit) {
        String caller = scope.caller();
        if (caller == null) {
            return matching(handle, query, Set.of(), after, limit);
        }
        return Stream.concat(
                        Stream.of(SearchTerms.of("caller", caller)),
                        scope.plans().stream().map(plan -> SearchTerms.of("plan", plan)))
                .flatMap(readable -> matching(handle, query, Set.of(readable), after, limit).stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(limit)
                .toList();
    }

    private List<Long> matching(Handle handle, SearchQuery query, Set<Long> more, long after, int limit) {
        Set<Long> terms = SearchTerms.asked(query.terms());
        terms.addAll(more);
        List<Long> found = new ArrayList<>();
        for (DayRanges.Range range : DayRanges.of(handle, query.from(), query.to())) {
            found.addAll(handle.createQuery(
                            terms.isEmpty()
                                    ? "SELECT seq FROM decisions WHERE seq >= :first AND seq <= :last ORDER BY seq DESC LIMIT :limit"
                                    : database.dialect().findTerms())
                    .bind("terms", SearchTerms.joined(terms))
                    .bind("first", range.first())
                    .bind("last", Math.min(range.end(), after) - 1)
                    .bind("limit", limit - found.size())
                    .mapTo(Long.class)
                    .list());
        }
        return found;
    }
}
