package allot.log.verification;

import allot.base.Json;
import allot.log.Chain;
import allot.log.Head;
import allot.log.keys.VerifyingKey;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/**
 * The head at which the log was last found intact. It is stored signed, so that whoever can write to the database
 * cannot move it past an entry that they have changed.
 *
 * @param wholeAt when a check last read the log from its first entry
 */
public record LastVerified(Head head, Instant at, Instant wholeAt) {
    private static final String SIGNED_AS = "allot-verified ";

    /** Empty if there is none, or if the present key has not signed it. */
    static Optional<LastVerified> stored(Handle handle, VerifyingKey key) {
        return handle
                .select("SELECT statement, signature FROM last_verified")
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .list()
                .stream()
                .filter(row -> key.signed(SIGNED_AS + row.getKey(), row.getValue()))
                .map(row -> of(Json.read(row.getKey())))
                .findFirst();
    }

    static int forget(Handle handle) {
        return handle.execute("DELETE FROM last_verified");
    }

    /** Within a write, in place of any other. */
    int store(Handle handle, Chain chain) {
        String statement = Json.object()
                .put("at", at.toString())
                .put("wholeAt", wholeAt.toString())
                .set("head", head.toJson())
                .toString();
        forget(handle);
        return handle.execute("INSERT INTO last_verified VALUES (?, ?)", statement, chain.sign(SIGNED_AS + statement));
    }

    private static LastVerified of(JsonNode json) {
        return new LastVerified(
                Head.of(json.path("head")),
                Instant.parse(json.path("at").asText()),
                Instant.parse(json.path("wholeAt").asText()));
    }
}
