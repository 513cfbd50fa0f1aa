package allot.authoring.publish;

import allot.log.Entry;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the log that made a revision current.
 *
 * @param approver null where a deployment published it, and nobody approved
 * @param deployed the revision of a deployment's {@code rules/} that it took in, if it took one in
 */
public record Publication(
        String plan,
        String revision,
        String author,
        @Nullable String approver,
        String reason,
        Instant at,
        boolean selfApproved,
        @Nullable String draft,
        @Nullable String deployed) {

    static final String ENTRY = "revision-published";

    static Publication of(Entry entry) {
        JsonNode details = entry.details();
        return new Publication(
                details.path("plan").asText(),
                details.path("revision").asText(),
                details.path("author").asText(),
                details.path("approver").textValue(),
                details.path("reason").asText(),
                entry.at(),
                details.path("selfApproved").asBoolean(),
                details.path("draft").textValue(),
                details.path("deployed").textValue());
    }
}
