package allot.register.tables;

import allot.base.IsoDay;
import allot.base.Json;
import allot.engine.movements.PoolLimit;
import allot.engine.movements.Split;
import allot.register.ledger.Booking;
import allot.register.ledger.Usage;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Reads one plan's part of the register's tables. */
public record RegisterTables(Queries queries, String plan) {
    static final String ENTRY_COLUMNS =
            "seq, id, kind, period, participant, as_of, revision, allowed, splits, pool_limits";

    private static final int PEOPLE_AT_ONCE = 500;

    /** Where queries run: each on a connection of its own, or all within one transaction. */
    public interface Queries {
        <T> T run(Function<Handle, T> query);
    }

    private record Within(Handle handle) implements Queries {
        @Override
        public <T> T run(Function<Handle, T> query) {
            return query.apply(handle);
        }
    }

    public static RegisterTables within(Handle handle, String plan) {
        return new RegisterTables(new Within(handle), plan);
    }

    /** The last entry of the log that changed them. */
    public long version() {
        return queries.run(handle -> handle.select("""
                        SELECT (SELECT coalesce(max(seq), 0) FROM register_entries WHERE plan = ?),
                               (SELECT coalesce(max(ended), 0) FROM register_entries WHERE plan = ?)
                        """, plan, plan)
                .map((row, context) -> Math.max(row.getLong(1), row.getLong(2)))
                .one());
    }

    /** In the order of the log. A null stands for any, and an empty participant for none. */
    public List<EntryRow> standing(@Nullable String kind, @Nullable String period, @Nullable String participant) {
        StringBuilder where = new StringBuilder("ended = 0");
        List<Object> values = new ArrayList<>();
        BiConsumer<String, @Nullable String> filter = (column, value) -> {
            if (value != null) {
                where.append(" AND ").append(column).append(" = ?");
                values.add(value);
            }
        };
        // With "||", the planner takes the index of people, which narrows far more.
        filter.accept(participant == null ? "kind" : "kind || ''", kind);
        filter.accept("period", period);
        filter.accept("participant", participant);
        return entries(where.toString(), values.toArray());
    }

    /** Those that stood at an entry of the log, and no longer do. */
    public List<EntryRow> endedSince(long seq) {
        return entries("ended > ? AND seq <= ?", seq, seq);
    }

    public Optional<EntryRow> entry(String id) {
        return entries("id = ?", id).stream().findFirst();
    }

    /** The revision of the last decision that was entered up to an entry of the log. */
    public Optional<String> revisionAt(long seq) {
        return queries.run(handle -> handle.select(
                        "SELECT revision FROM register_entries WHERE plan = ? AND seq <= ? ORDER BY seq DESC LIMIT 1",
                        plan,
                        seq)
                .mapTo(String.class)
                .findOne());
    }

    /** Those whose units a decision moves. */
    public List<String> peopleOf(EntryRow entry) {
        String people =
                queries.run(handle -> handle.select("SELECT people FROM register_entries WHERE seq = ?", entry.seq())
                        .mapTo(String.class)
                        .one());
        return Json.read(people).valueStream().map(JsonNode::asText).toList();
    }

    /** The first two standing decisions that tell of each split, so that one is left when another is left out. */
    public List<EntryRow> tellingOfSplits(int each) {
        return entries("""
                seq IN (SELECT seq FROM (
                    SELECT seq, row_number() OVER (PARTITION BY splits ORDER BY seq) AS place FROM register_entries
                    WHERE plan = ? AND splits <> '[]' AND ended + 0 = 0) numbered WHERE place <= ?)
                """, plan, each);
    }

    /** Somebody who has none is left out. */
    public Map<String, List<Booking>> bookingsOf(Collection<String> people) {
        Map<String, List<Booking>> found = new HashMap<>();
        List<String> all = List.copyOf(people);
        for (int first = 0; first < all.size(); first += PEOPLE_AT_ONCE) {
            List<String> some = all.subList(first, Math.min(all.size(), first + PEOPLE_AT_ONCE));
            queries.run(handle -> holders(
                    handle.select(
                                    "SELECT participant, movements FROM register_holders WHERE plan = :plan AND participant IN (<people>)")
                            .bind("plan", plan)
                            .bindList("people", some),
                    found::put));
        }
        return found;
    }

    /** One person at a time, in no order. */
    public void forEachHolder(BiConsumer<String, List<Booking>> each) {
        queries.run(handle -> holders(
                handle.select("SELECT participant, movements FROM register_holders WHERE plan = ?", plan)
                        .setFetchSize(PEOPLE_AT_ONCE),
                each));
    }

    /** Of everybody's bookings. */
    public long storedBytes() {
        return queries.run(handle -> handle.select(
                        "SELECT coalesce(sum(length(movements)), 0) FROM register_holders WHERE plan = ?", plan)
                .mapTo(Long.class)
                .one());
    }

    public Usage usage() {
        Usage usage = new Usage();
        queries.run(handle -> handle.select("SELECT period, pool, changes FROM register_usage WHERE plan = ?", plan)
                        .map((row, context) ->
                                Map.entry(new Usage.PoolOfPeriod(row.getString(1), row.getString(2)), row.getString(3)))
                        .list())
                .forEach(row -> {
                    NavigableMap<LocalDate, Long> days = new TreeMap<>();
                    Json.read(row.getValue()).forEachEntry((day, units) -> days.put(IsoDay.parse(day), units.asLong()));
                    usage.changes().put(row.getKey(), days);
                });
        return usage;
    }

    private static Query holders(Query query, BiConsumer<String, List<Booking>> each) {
        query.map((row, context) -> Map.entry(row.getString(1), row.getBytes(2)))
                .forEach(row -> each.accept(row.getKey(), BookingBytes.read(row.getKey(), row.getValue())));
        return query;
    }

    private List<EntryRow> entries(String where, Object... values) {
        Object[] all = Stream.concat(Stream.of(plan), Stream.of(values)).toArray();
        String ofPlan = where.startsWith("seq IN") || where.startsWith("id =") ? "plan || ''" : "plan";
        return queries.run(handle -> handle.select(
                        "SELECT " + ENTRY_COLUMNS + " FROM register_entries WHERE " + ofPlan + " = ? AND " + where
                                + " ORDER BY seq + 0",
                        all)
                .map((row, context) -> entry(row))
                .list());
    }

    static EntryRow entry(ResultSet row) throws SQLException {
        return new EntryRow(
                row.getLong("seq"),
                row.getString("id"),
                row.getString("kind"),
                StringUtils.defaultIfEmpty(row.getString("period"), null),
                StringUtils.defaultIfEmpty(row.getString("participant"), null),
                IsoDay.parse(row.getString("as_of")),
                row.getString("revision"),
                row.getLong("allowed") != 0,
                list(row.getString("splits"), Split::of),
                list(row.getString("pool_limits"), PoolLimit::of));
    }

    private static <T> List<T> list(String json, Function<JsonNode, T> item) {
        return json.equals("[]")
                ? List.of()
                : Json.read(json).valueStream().map(item).toList();
    }
}
