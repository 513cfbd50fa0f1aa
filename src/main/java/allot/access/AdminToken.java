package allot.access;

import allot.base.Sha256;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The token in {@code ALLOT_ADMIN_TOKEN}. It is stored nowhere, so it ends when the setting changes. */
@Singleton
public class AdminToken {
    static final Caller CALLER = new Caller("admin", Set.of(Roles.ADMIN));

    private final Optional<String> secret;

    AdminToken(@ConfigProperty(name = "allot.admin-token") Optional<String> secret) {
        this.secret = secret.map(String::strip).filter(value -> !value.isEmpty());
    }

    public boolean isSet() {
        return secret.isPresent();
    }

    boolean is(String given) {
        return secret.filter(expected -> Secrets.same(given, expected)).isPresent();
    }

    /** Ties a session to the token. The cookie salts it, so that a copy of the database does not help to guess one. */
    Optional<String> seal(String cookie) {
        return secret.map(value -> Sha256.of(cookie + value));
    }
}
