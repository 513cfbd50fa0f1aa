package allot.decisions;

import allot.base.Json;
import allot.engine.Engine;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.log.Entry;
import allot.log.projection.SearchTerms;
import allot.register.EnteredContent;
import allot.register.tables.BookedEntry;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows of a decision. It is read from the entry's header, so the chain vouches for it.
 *
 * @param seq the number of its entry
 * @param hash the hash of its entry
 * @param headline the members of the result that are single values
 * @param participant the one person that it is about
 * @param entered whether it was entered in the register
 */
public record DecisionSummary(
        String id,
        long seq,
        String hash,
        Instant recordedAt,
        String caller,
        String plan,
        String kind,
        @Nullable String period,
        String asOf,
        String revision,
        String engine,
        @Nullable String reference,
        @Nullable String supersedes,
        @Nullable String supersededBy,
        JsonNode headline,
        int participants,
        @Nullable String participant,
        boolean entered,
        @Nullable String restated,
        @Nullable Withdrawal withdrawal) {

    static DecisionSummary of(Entry entry, @Nullable String supersededBy, @Nullable Withdrawal withdrawal) {
        JsonNode details = entry.details();
        return new DecisionSummary(
                entry.detail("id"),
                entry.seq(),
                entry.hash(),
                entry.at(),
                entry.actor(),
                entry.detail("plan"),
                entry.detail("kind"),
                details.path("period").textValue(),
                entry.detail("asOf"),
                entry.detail("revision"),
                entry.detail("engine"),
                details.path("reference").textValue(),
                details.path("supersedes").textValue(),
                supersededBy,
                details.path("headline"),
                details.path("participants").asInt(),
                details.path(Award.PARTICIPANT).textValue(),
                details.path(BookedEntry.ENTERED).asBoolean(),
                details.path(EnteredContent.RESTATED).textValue(),
                withdrawal);
    }

    public boolean stands() {
        return supersededBy == null && withdrawal == null;
    }

    /** The details of the entry for a new decision, which gets its id here. */
    static ObjectNode details(Decision decision, JsonNode facts, Filing filing) {
        ObjectNode details = Json.object()
                .put("id", UUID.randomUUID().toString())
                .put("plan", decision.plan())
                .put("kind", decision.kind());
        decision.period().ifPresent(period -> details.put("period", period));
        // As the caller wrote it, which is what a search must match.
        details.set("asOf", decision.json().path(Decision.AS_OF));
        details.put("revision", decision.revision()).put("engine", Engine.VERSION);
        putGiven(details, Award.PARTICIPANT, facts.path(Award.PARTICIPANT).textValue());
        putGiven(details, "reference", filing.reference());
        putGiven(details, "supersedes", filing.supersedes());
        putGiven(details, "retryKey", filing.retryKey());
        ObjectNode headline = details.putObject("headline");
        decision.result().json().forEachEntry((name, value) -> {
            if (value.isValueNode()) {
                headline.set(name, value);
            }
        });
        return details.put("participants", SearchTerms.participants(facts).size());
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("id", id).put("plan", plan).put("kind", kind);
        putGiven(json, "period", period);
        json.put("asOf", asOf).put("revision", revision).setAll(filing());
        putGiven(json, Award.PARTICIPANT, participant);
        return json.put("participants", participants)
                .<ObjectNode>set("headline", headline)
                .setAll(fate());
    }

    /** What has become of it since. */
    ObjectNode fate() {
        ObjectNode json = Json.object();
        putGiven(json, "supersededBy", supersededBy);
        return withdrawal == null ? json : json.set("withdrawal", withdrawal.toJson());
    }

    ObjectNode filing() {
        ObjectNode json = Json.object()
                .put("recordedAt", recordedAt.toString())
                .put("caller", caller)
                .put("engine", engine);
        putGiven(json, "reference", reference);
        putGiven(json, "supersedes", supersedes);
        if (entered) {
            json.put(BookedEntry.ENTERED, true);
        }
        putGiven(json, EnteredContent.RESTATED, restated);
        json.putObject("entry").put("seq", seq).put("hash", hash);
        return json;
    }

    private static void putGiven(ObjectNode json, String name, @Nullable String value) {
        if (value != null) {
            json.put(name, value);
        }
    }
}
