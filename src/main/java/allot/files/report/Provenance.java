package allot.files.report;

import allot.engine.movements.Split;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a decision stands in the log.
 *
 * @param hash that of its entry
 * @param latest the id of the last of its line of corrections
 * @param splits all that the register of its plan has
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
        boolean withdrawn,
        List<Split> splits) {

    Provenance withoutReference() {
        return new Provenance(id, recordedAt, caller, hash, null, supersedes, supersededBy, latest, withdrawn, splits);
    }
}
