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
    record Credential(Caller caller, Instant until) {}

    private record CachedCredential(Credential credential, Instant confirmedAt, Instant askAgainAt) {}

    private final Database database;

    /** Replaced, not cleared, so that a look-up that a revocation overtook is put where nobody looks any more. */
    private volatile Cache<String, CachedCredential> known = empty();

    CallerCache(Database database) {
        this.database = database;
    }

    /** Never waits. Empty says nothing about the credential. */
    Optional<Caller> remembered(String key) {
        return live(Optional.ofNullable(known.getIfPresent(key))
                .filter(last -> Instant.now().isBefore(last.askAgainAt()))
                .map(CachedCredential::credential));
    }

    Optional<Caller> lookUp(String key, Function<Handle, Optional<Credential>> query) {
        Cache<String, CachedCredential> before = known;
        Instant asked = Instant.now();
        try {
            Optional<Credential> credential = database.read(query);
            credential.ifPresentOrElse(
                    found -> before.put(key, new CachedCredential(found, asked, asked.plus(FRESH))),
                    () -> before.invalidate(key));
            return live(credential);
        } catch (Refusal down) {
            CachedCredential last = before.getIfPresent(key);
            if (last == null || last.confirmedAt().plus(GRACE).isBefore(asked)) {
                throw down;
            }
            before.put(key, new CachedCredential(last.credential(), last.confirmedAt(), asked.plus(RETRY)));
            return live(Optional.of(last.credential()));
        }
    }

    /** For after a token or session has ended. */
    void forget() {
        known = empty();
    }

    private static Optional<Caller> live(Optional<Credential> credential) {
        return credential.filter(found -> Instant.now().isBefore(found.until())).map(Credential::caller);
    }

    private static Cache<String, CachedCredential> empty() {
        return Caffeine.newBuilder().maximumSize(10_000).build();
    }
}
