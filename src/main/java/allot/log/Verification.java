package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * What a check of the whole log found.
 *
 * @param entries how many were found sound, which is all of them if it is intact
 * @param brokenAt the first entry that is not as it was written
 * @param head the signed head that the check ended with, if it is intact
 */
public record Verification(
        boolean intact,
        long entries,
        @Nullable Long brokenAt,
        @Nullable Bilingual problem,
        @Nullable Head head) {

    static Verification of(Head head) {
        return new Verification(true, head.seq(), null, null, head);
    }

    static Verification of(Damage damage) {
        return new Verification(false, Math.max(0, damage.seq() - 1), damage.seq(), damage.problem(), null);
    }

    public ObjectNode toJson(Language language) {
        ObjectNode json = Json.object().put("intact", intact).put("entries", entries);
        if (problem != null) {
            json.put("brokenAt", brokenAt).put("problem", problem.in(language));
        }
        return head == null ? json : json.set("head", head.toJson());
    }
}
