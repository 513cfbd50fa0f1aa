package allot.authoring.examples;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Sha256;
import allot.plan.Wording;
import allot.plan.own.chain.Slot;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A case to ask the lawyer about. It holds no answer.
 *
 * @param from the name of the example that it varies
 * @param changes how it differs from that; the last is what it is about
 * @param trimmed whether it has only a few of that example's people
 */
public record Proposal(String kind, Bilingual from, JsonNode facts, List<Setting> changes, boolean trimmed) {

    /** One fact with another value, which is missing where the fact is left out. {@code item} is empty for the case. */
    public record Setting(Slot slot, String item, JsonNode value) {
        public String subject(Language language) {
            return slot.term().label().in(language) + (item.isEmpty() ? "" : " (" + item + ")");
        }

        public String words(Wording wording) {
            return subject(wording.language()) + ": " + wording.value(slot.key(), value);
        }
    }

    public String key() {
        return Sha256.of(kind + facts).substring(0, 16);
    }

    public String words(Wording wording) {
        return changes.stream().map(change -> change.words(wording)).collect(Collectors.joining("; "));
    }
}
