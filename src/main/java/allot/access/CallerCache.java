package allot.access;

import allot.base.Refusal;
import allot.storage.Database;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** The tokens and sessions that the database has just confirmed, so that a busy caller does not cost a query a request. */
@Singleton
class CallerCache {
    /** How long another replica's revocation may go unnoticed. */
    static final Duration FRESH = Duration.ofMillis(500);

    /** How long a replica that has lost the database goes on trusting, so that metrics and trials outlast an outage. */
    private static final Duration GRACE = Duration.ofHours(1);

    /** Asking a database that is down takes seconds, which not every request should wait. */
    private static final Duration RETRY = Duration.ofSeconds(10);

    /** A caller, and when their credential ends by itself. */
    record Pass(Caller caller, Instant until) {}

    private record Known(Pass pass, Instant confirmedAt, Instant askAgainAt) {}

    private final Database database;

    /** Replaced, not cleared, so that a look-up that a revocation overtook is put where nobody looks any more. */
    private volatile Cache<String, Known> known = empty();

    CallerCache(Database database) {
        this.database = database;
    }

    /** Never waits. Empty says nothing about the credential. */
    Optional<Caller> remembered(String key) {
        return live(Optional.ofNullable(known.getIfPresent(key))
                .filter(last -> Instant.now().isBefore(last.askAgainAt()))
                .map(Known::pass));
    }

    Optional<Caller> lookUp(String key, Function<Handle, Optional<Pass>> query) {
        Cache<String, Known> before = known;
        Instant asked = Instant.now();
        try {
            Optional<Pass> pass = database.read(query);
            pass.ifPresentOrElse(
                    found -> before.put(key, new Known(found, asked, asked.plus(FRESH))), () -> before.invalidate(key));
            return live(pass);
        } catch (Refusal down) {
            Known last = before.getIfPresent(key);
            if (last == null || last.confirmedAt().plus(GRACE).isBefore(asked)) {
                throw down;
            }
            before.put(key, new Known(last.pass(), last.confirmedAt(), asked.plus(RETRY)));
            return live(Optional.of(last.pass()));
        }
    }

    /** For after a token or session has ended. */
    void forget() {
        known = empty();
    }

    private static Optional<Caller> live(Optional<Pass> pass) {
        return pass.filter(found -> Instant.now().isBefore(found.until())).map(Pass::caller);
    }

    private static Cache<String, Known> empty() {
        return Caffeine.newBuilder().maximumSize(10_000).build();
    }
}
