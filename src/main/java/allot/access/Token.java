package allot.access;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a token. Its secret is not: only a hash of that is stored.
 *
 * @param reads the plan whose decisions and register a system may read
 */
public record Token(
        String id,
        String name,
        String role,
        Instant issuedAt,
        String issuedBy,
        @Nullable Instant revokedAt,
        @Nullable String revokedBy,
        @Nullable String reads) {

    Caller holder() {
        return new Caller(name, reads == null ? Set.of(role) : Set.of(role, Roles.READS + reads));
    }
}
