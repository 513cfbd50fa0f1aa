package allot.access;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of a token. Its secret is not: only a hash of that is stored. */
public record Token(
        String id,
        String name,
        String role,
        Instant issuedAt,
        String issuedBy,
        @Nullable Instant revokedAt,
        @Nullable String revokedBy) {

    Caller holder() {
        return new Caller(name, Set.of(role));
    }
}
