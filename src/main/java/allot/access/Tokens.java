package allot.access;

import allot.access.CallerCache.Credential;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Sha256;
import allot.engine.Plans;
import allot.log.Chain;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Issues, lists and revokes tokens. Each change and its entry in the log are one transaction. */
@Singleton
public class Tokens {
    public static final String INVALID_REQUEST = "invalid-token-request";

    /** Lets a secret scanner recognise a token. */
    private static final String PREFIX = "allot_";

    private static final Pattern SECRET = Pattern.compile(PREFIX + "[0-9a-f]{64}");
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    /** A new token with its secret, which cannot be had again. */
    public record Issued(Token token, String secret) {
        @Override
        public String toString() {
            return token.toString();
        }
    }

    private final Database database;
    private final Chain chain;
    private final CallerCache known;
    private final Plans plans;

    Tokens(Database database, Chain chain, CallerCache known, Plans plans) {
        this.plans = plans;
        this.database = database;
        this.chain = chain;
        this.known = known;
    }

    public List<Fault> faults(String name, String role, @Nullable String reads) {
        List<Fault> faults = new ArrayList<>();
        if (!CallerNames.isUsable(name)) {
            faults.add(new Fault(
                    "/name",
                    Bilingual.of(
                            "Give the name of the person or system: 1 to %s printable characters, other than \"%s\".",
                            "Podaj imię i nazwisko osoby albo nazwę systemu: od 1 do %s widocznych znaków, inną niż „%s”.",
                            CallerNames.LENGTH,
                            Chain.SERVICE)));
        }
        if (!Roles.ALL.contains(role)) {
            faults.add(new Fault(
                    "/role",
                    Bilingual.of(
                            "The role must be one of: %s.", "Dozwolone role to: %s.", String.join(", ", Roles.ALL))));
        }
        if (reads != null && !role.equals(Roles.SYSTEM)) {
            faults.add(new Fault(
                    "/reads",
                    new Bilingual(
                            "Only a system needs this. People read every plan.",
                            "To dotyczy tylko systemu. Ludzie czytają wszystkie plany.")));
        } else if (reads != null && !plans.ids().contains(reads)) {
            faults.add(new Fault(
                    "/reads",
                    Bilingual.of(
                            "Name one of the plans: %s.",
                            "Podaj jeden z planów: %s.", String.join(", ", plans.ids()))));
        }
        return faults;
    }

    public Issued issue(String name, String role, @Nullable String reads, Caller by) {
        List<Fault> faults = faults(name, role, reads);
        if (!faults.isEmpty()) {
            throw Refusal.invalid(INVALID_REQUEST, faults);
        }
        return database.write(handle -> store(handle, name, role, reads, by));
    }

    /** Empty if an admin token was ever issued, also by a replica that starts at the same moment. */
    Optional<Issued> issueFirstAdmin() {
        return database.write(handle -> {
            boolean first = handle.select("SELECT id FROM tokens WHERE role = ?", Roles.ADMIN)
                    .mapTo(String.class)
                    .findFirst()
                    .isEmpty();
            return first
                    ? Optional.of(store(handle, AdminToken.CALLER.name(), Roles.ADMIN, null, AdminToken.CALLER))
                    : Optional.empty();
        });
    }

    /** Newest first, the revoked included. */
    public List<Token> list() {
        return database.read(handle -> handle.select("SELECT * FROM tokens ORDER BY issued_at DESC, id")
                .map(Tokens::token)
                .list());
    }

    public Token get(String id) {
        return database.read(handle -> find(handle, id));
    }

    /** Also ends the token's sessions. Revoking twice changes nothing. */
    public void revoke(String id, Caller by) {
        database.write(handle -> {
            Token token = find(handle, id);
            if (token.revokedAt() == null) {
                handle.execute(
                        "UPDATE tokens SET revoked_at = ?, revoked_by = ? WHERE id = ?",
                        Instant.now().toEpochMilli(),
                        by.name(),
                        id);
                log(handle, "token-revoked", token, by);
            }
            return token;
        });
        known.forget();
    }

    Optional<Caller> remembered(String secret) {
        return known.remembered(key(secret));
    }

    /** What cannot be a token is turned away without the database. */
    Optional<Caller> holder(String secret) {
        return SECRET.matcher(secret).matches()
                ? known.lookUp(
                        key(secret),
                        handle -> live(handle, secret).map(token -> new Credential(token.holder(), Instant.MAX)))
                : Optional.empty();
    }

    static Optional<Token> live(Handle handle, String secret) {
        return handle.select("SELECT * FROM tokens WHERE hash = ? AND revoked_at IS NULL", Sha256.of(secret))
                .map(Tokens::token)
                .findOne();
    }

    private Issued store(Handle handle, String name, String role, @Nullable String reads, Caller by) {
        String secret = PREFIX + Secrets.next();
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Token token = new Token(
                UUID.randomUUID().toString(),
                CallerNames.register(handle, name),
                role,
                now,
                by.name(),
                null,
                null,
                reads);
        handle.execute(
                "INSERT INTO tokens (id, hash, name, role, issued_at, issued_by, reads) VALUES (?, ?, ?, ?, ?, ?, ?)",
                token.id(),
                Sha256.of(secret),
                token.name(),
                role,
                now.toEpochMilli(),
                by.name(),
                reads);
        log(handle, "token-issued", token, by);
        return new Issued(token, secret);
    }

    private void log(Handle handle, String type, Token token, Caller by) {
        chain.append(
                handle,
                type,
                by.name(),
                Json.object()
                        .put("id", token.id())
                        .put("name", token.name())
                        .put("role", token.role())
                        .put("reads", token.reads())
                        .removeNulls());
    }

    private static Token find(Handle handle, String id) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(wellFormed -> handle.select("SELECT * FROM tokens WHERE id = ?", wellFormed)
                        .map(Tokens::token)
                        .findOne())
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-token",
                        Bilingual.of(
                                "No token has this id. The list of tokens gives the id of each.",
                                "Żaden token nie ma takiego identyfikatora. Identyfikatory podaje lista tokenów.")));
    }

    private static Token token(ResultSet row, StatementContext context) throws SQLException {
        String revokedBy = row.getString("revoked_by");
        return new Token(
                row.getString("id"),
                row.getString("name"),
                row.getString("role"),
                Instant.ofEpochMilli(row.getLong("issued_at")),
                row.getString("issued_by"),
                revokedBy == null ? null : Instant.ofEpochMilli(row.getLong("revoked_at")),
                revokedBy,
                row.getString("reads"));
    }

    private static String key(String secret) {
        return "token " + Sha256.of(secret);
    }
}
