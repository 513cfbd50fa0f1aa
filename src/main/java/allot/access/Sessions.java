package allot.access;

import allot.access.CallerCache.Credential;
import allot.base.Sha256;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Signed-in browsers. They are kept in the database, by the hash of their cookie, so any replica serves them. */
@Singleton
public class Sessions {
    private final Database database;
    private final CallerCache known;
    private final AdminToken admin;
    private final Duration lifetime;

    Sessions(
            Database database,
            CallerCache known,
            AdminToken admin,
            @ConfigProperty(name = "allot.session-lifetime") Duration lifetime) {
        this.database = database;
        this.known = known;
        this.admin = admin;
        this.lifetime = lifetime;
    }

    /** The answer, where it takes no waiting. Empty says nothing about the session. */
    public Optional<Caller> remembered(String session) {
        return known.remembered(key(session));
    }

    /** Asks the database. */
    public Optional<Caller> caller(String session) {
        return known.lookUp(
                key(session),
                handle -> handle.select(
                                """
                        SELECT s.name, s.roles, s.expires_at
                        FROM sessions s LEFT JOIN tokens t ON t.id = s.token_id
                        WHERE s.hash = ? AND t.revoked_at IS NULL AND (s.admin_seal IS NULL OR s.admin_seal = ?)
                        """, Sha256.of(session), admin.seal(session).orElse(""))
                        .map((row, context) -> new Credential(
                                new Caller(
                                        row.getString("name"),
                                        Set.of(row.getString("roles").split(" "))),
                                Instant.ofEpochMilli(row.getLong("expires_at"))))
                        .findOne());
    }

    public static boolean isFormToken(String session, String given) {
        return Secrets.same(given, formToken(session));
    }

    /** Only a page of ours can know it, since no script can read the cookie; and it does not give the cookie away. */
    static String formToken(String session) {
        return Sha256.of("form " + session);
    }

    /** Returns the cookie's value. The session ends with the token. */
    String open(String token) {
        String session = Secrets.next();
        if (admin.is(token)) {
            return store(session, AdminToken.CALLER, null, admin.seal(session).orElseThrow());
        }
        Token held = database.read(handle -> Tokens.live(handle, token)).orElseThrow(BearerTokens::invalid);
        return store(session, held.holder(), held.id(), null);
    }

    String open(Caller caller) {
        return store(Secrets.next(), caller, null, null);
    }

    void close(String session) {
        if (database.write(handle -> handle.execute("DELETE FROM sessions WHERE hash = ?", Sha256.of(session))) > 0) {
            known.forget();
        }
    }

    private String store(String session, Caller caller, @Nullable String tokenId, @Nullable String adminSeal) {
        Instant now = Instant.now();
        return database.write(handle -> {
            handle.execute("DELETE FROM sessions WHERE expires_at < ?", now.toEpochMilli());
            handle.createUpdate("""
                            INSERT INTO sessions (hash, name, roles, token_id, admin_seal, expires_at)
                            VALUES (:hash, :name, :roles, :token, :seal, :expires)
                            """)
                    .bind("hash", Sha256.of(session))
                    .bind("name", caller.name())
                    .bind("roles", String.join(" ", caller.roles()))
                    .bind("token", tokenId)
                    .bind("seal", adminSeal)
                    .bind("expires", now.plus(lifetime).toEpochMilli())
                    .execute();
            return session;
        });
    }

    private static String key(String session) {
        return "session " + Sha256.of(session);
    }
}
