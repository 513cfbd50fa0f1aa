package allot.files.report;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a decision stands in the log.
 *
 * @param hash that of its entry
 */
public record Provenance(
        String id,
        Instant recordedAt,
        String caller,
        String hash,
        @Nullable String reference,
        @Nullable String supersedes,
        @Nullable String supersededBy) {}
