package allot.log.projection;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.log.Chain;
import allot.log.Damage;
import allot.log.Entry;
import allot.log.OpenedEntry;
import allot.log.StoredEntry;
import allot.storage.CannotOpen;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;

/**
 * Keeps the projections in step with the log. Their versions are stated by the entry of the latest rebuild, so nobody
 * can excuse a table from its check by changing a number, and no rebuild wipes out tampering without leaving a trace.
 */
public final class Projections {
    static final String REBUILT = "projections-rebuilt";

    private static final Logger LOG = Logger.getLogger(Projections.class);
    /** Entries that are open together in a rebuild. Each may be a decision about thousands of people. */
    private static final int PAGE = 2;

    /** What a log has until its first rebuild, if it was opened by a release that did not state them. */
    private static final JsonNode FIRST_VERSIONS =
            Json.object().put(SearchIndex.TABLE, 1).put(RuleCounts.TABLE, 1);

    private final Database database;
    private final Chain chain;
    private final List<Projection> all;

    /** The log's own, and those of the packages above it. */
    public static Projections with(Database database, Chain chain, List<Projection> others) {
        Stream<Projection> own = Stream.of(
                new SearchIndex(database.dialect(), SearchTerms.VERSION, SearchTerms::of),
                new RuleCounts(RuleCounts.VERSION),
                new Withdrawals());
        return new Projections(
                database, chain, Stream.concat(own, others.stream()).toList());
    }

    /** The versions that a log states as it is opened, when there is nothing to rebuild. */
    public static ObjectNode ofNewLog() {
        return Json.object().put(SearchIndex.TABLE, SearchTerms.VERSION).put(RuleCounts.TABLE, RuleCounts.VERSION);
    }

    Projections(Database database, Chain chain, List<Projection> all) {
        this.database = database;
        this.chain = chain;
        this.all = all;
    }

    /** Rebuilds those that an earlier release made. A log too damaged for that is still served, to be verified. */
    public void upgrade() {
        try {
            database.write(handle -> rebuild(handle, outdated(versions(handle))));
        } catch (Refusal refusal) {
            LOG.errorf("The projections cannot be brought up to date. %s", refusal.getMessage());
        }
    }

    /** Rebuilds them all, whatever they hold and whichever release made them. */
    public void rebuild() {
        database.write(handle -> rebuild(handle, all));
    }

    /** Within the write that appended the entries. */
    public void add(Handle handle, List<OpenedEntry> entries) {
        requireCurrent(handle);
        all.forEach(projection -> projection.add(handle, entries));
    }

    /** A query of the projections, refused where they are not this release's and so could miss something. */
    public <T> T read(Function<Handle, T> query) {
        return database.read(handle -> {
            requireCurrent(handle);
            return query.apply(Database.allowLongStatements(handle));
        });
    }

    /** A replica of another release may have rebuilt them since this one started. */
    public void requireCurrent(Handle handle) {
        JsonNode versions = versions(handle);
        for (Projection projection : all) {
            int stored = versions.path(projection.name()).asInt(projection.startsEmpty() ? 1 : 0);
            if (stored != projection.version()) {
                throw new Refusal(Refusal.Reason.UNAVAILABLE, "other-projection-version", differs(projection, stored));
            }
        }
    }

    public List<Projection.TableCheck> checks() {
        return all.stream().map(Projection::check).toList();
    }

    private List<Projection> outdated(JsonNode versions) {
        List<Projection> outdated = new ArrayList<>();
        for (Projection projection : all) {
            int stored = versions.path(projection.name()).asInt(projection.startsEmpty() ? 1 : 0);
            if (stored > projection.version()) {
                throw new CannotOpen(differs(projection, stored).en()
                        + " Run the later release, or start once with ALLOT_REBUILD_PROJECTIONS=true.");
            }
            if (stored < projection.version()) {
                outdated.add(projection);
            }
        }
        return outdated;
    }

    /** Returns whether there was any to rebuild. */
    private boolean rebuild(Handle handle, List<Projection> stale) {
        if (stale.isEmpty()) {
            return false;
        }
        ObjectNode details = Json.object();
        ArrayNode rebuilt = details.putArray("rebuilt");
        stale.forEach(projection -> rebuilt.add(projection.name()));
        ObjectNode versions = details.putObject("versions");
        all.forEach(projection -> versions.put(projection.name(), projection.version()));
        long last = chain.append(handle, REBUILT, Chain.SERVICE, details).seq();
        LOG.infof("Rebuilding %s from %s entries.", rebuilt, last);
        Database.allowLongStatements(handle);
        stale.forEach(projection -> projection.clear(handle));
        for (long after = 0; after < last; after += PAGE) {
            List<OpenedEntry> page = sound(StoredEntry.between(handle, after, after + PAGE, PAGE));
            stale.forEach(projection -> projection.add(handle, page));
        }
        return true;
    }

    /** One damaged entry must not keep the others from being found. Verification goes on naming it. */
    private static List<OpenedEntry> sound(List<StoredEntry> rows) {
        List<OpenedEntry> sound = new ArrayList<>();
        for (StoredEntry row : rows) {
            try {
                sound.add(row.opened());
            } catch (Damage damage) {
                LOG.warnf("Entry %s is damaged, and is left out of the projections.", row.seq());
            }
        }
        return sound;
    }

    private static JsonNode versions(Handle handle) {
        return handle.select(
                        "SELECT seq, hash, header FROM entries WHERE type IN (?, ?) AND type <> 'decision'"
                                + " ORDER BY seq DESC LIMIT 1",
                        REBUILT,
                        Entry.LOG_OPENED)
                .map((row, context) -> Entry.read(row.getLong(1), row.getString(2), row.getString(3)))
                .findOne()
                .map(entry -> entry.details().path("versions"))
                .filter(JsonNode::isObject)
                .orElse(FIRST_VERSIONS);
    }

    private static Bilingual differs(Projection projection, int stored) {
        return Bilingual.of(
                "The table %s is at version %s, and this release of Allot uses version %s.",
                "Tabela %s ma wersję %s, a to wydanie programu Allot używa wersji %s.",
                projection.name(),
                stored,
                projection.version());
    }
}
