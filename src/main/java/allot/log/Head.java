package allot.log;

import allot.base.Json;
import allot.log.keys.SigningKey;
import allot.log.keys.VerifyingKey;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jdbi.v3.core.Handle;

/** The signed statement that the log had so many entries, and which was the last. It vouches for all of them. */
public record Head(long seq, String hash, VerifyingKey key, String signature) {
    static final Head NONE = new Head(0, "", new VerifyingKey(""), "");

    public static Head of(JsonNode json) {
        return new Head(
                json.path("seq").asLong(),
                json.path("hash").asText(),
                new VerifyingKey(json.path("publicKey").asText()),
                json.path("signature").asText());
    }

    /** Stands for an entry of which only the hash was kept, as on a printed decision. */
    public static Head ofHash(String hash) {
        return new Head(0, hash, NONE.key(), "");
    }

    static Head signed(long seq, String hash, SigningKey key) {
        return new Head(seq, hash, key.verifying(), key.sign(statement(seq, hash)));
    }

    static Head stored(Handle handle) {
        return handle.select("SELECT seq, hash, public_key, signature FROM head")
                .map((row, context) -> new Head(
                        row.getLong(1), row.getString(2), new VerifyingKey(row.getString(3)), row.getString(4)))
                .findFirst()
                .orElse(NONE);
    }

    public String fingerprint() {
        return key.fingerprint();
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("seq", seq)
                .put("hash", hash)
                .put("publicKey", key.base64())
                .put("fingerprint", fingerprint())
                .put("signature", signature);
    }

    public boolean isSigned() {
        return key.signed(statement(seq, hash), signature);
    }

    private static String statement(long seq, String hash) {
        return "allot-head " + seq + " " + hash;
    }
}
