package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * A link of the chain. It is stored as a JSON header, and its hash is that of the header's very bytes: no number is
 * ever rewritten to be hashed.
 *
 * @param previous the hash of the entry before; empty for the first
 * @param contentHash the hash of the entry's {@link Content}, where it has any
 */
public record Entry(
        long seq,
        String hash,
        String previous,
        Instant at,
        String type,
        String actor,
        JsonNode details,
        @Nullable String contentHash) {

    /** The version of the stored and exported form. */
    static final int FORMAT = 1;

    public static final String LOG_OPENED = "log-opened";
    static final String KEY_ROTATED = "key-rotated";
    static final String REVISION_STORED = "revision-stored";
    public static final String DECISION = "decision";
    static final String NAME_ERASED = "name-erased";
    public static final String CLOCK_WENT_BACK = "clock-went-back";

    /** Refuses a header that is not the one with this hash, or that belongs elsewhere. */
    public static Entry read(long seq, String hash, String header) {
        if (!Sha256.of(header).equals(hash)) {
            throw Damage.changed(seq);
        }
        try {
            JsonNode json = Json.read(header);
            if (json.path("format").asInt() != FORMAT) {
                throw new Damage(
                        seq,
                        Bilingual.of(
                                "It is in a format that this release does not know.",
                                "Ma format, którego to wydanie nie zna."));
            }
            if (json.path("seq").asLong() != seq) {
                throw Damage.misplaced(seq, json.path("seq").asLong());
            }
            return new Entry(
                    seq,
                    hash,
                    json.path("previous").asText(),
                    Instant.parse(json.path("at").asText()),
                    json.path("type").asText(),
                    json.path("actor").asText(),
                    json.path("details"),
                    json.path("contentHash").textValue());
        } catch (Refusal | DateTimeParseException unreadable) {
            throw Damage.changed(seq);
        }
    }

    String header() {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("seq", seq)
                .put("previous", previous)
                .put("at", at.toString())
                .put("type", type)
                .put("actor", actor)
                .set("details", details);
        if (contentHash != null) {
            json.put("contentHash", contentHash);
        }
        return new String(Json.bytes(json), StandardCharsets.UTF_8);
    }

    Entry hashed() {
        return new Entry(seq, Sha256.of(header()), previous, at, type, actor, details, contentHash);
    }

    /** Refuses content, or the lack of it, that is not this entry's. */
    void check(byte @Nullable [] content) {
        if (content == null ? contentHash != null : !Sha256.of(content).equals(contentHash)) {
            throw Damage.changed(seq);
        }
    }

    /** A text among the details; empty where there is none. */
    public String detail(String name) {
        return details.path(name).asText("");
    }
}
