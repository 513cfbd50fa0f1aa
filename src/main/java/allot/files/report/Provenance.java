package allot.files.report;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a decision stands in the log.
 *
 * @param hash that of its entry
 * @param latest the id of the last of its line of corrections
 */
public record Provenance(
        String id,
        Instant recordedAt,
        String caller,
        String hash,
        @Nullable String reference,
        @Nullable String supersedes,
        @Nullable String supersededBy,
        String latest,
        boolean withdrawn) {

    Provenance withoutReference() {
        return new Provenance(id, recordedAt, caller, hash, null, supersedes, supersededBy, latest, withdrawn);
    }
}
