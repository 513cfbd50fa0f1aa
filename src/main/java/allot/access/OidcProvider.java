package allot.access;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.storage.Database;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The company's own OIDC provider, which vouches for a name and its roles. */
@Singleton
public class OidcProvider {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final boolean on;
    private final ClaimedRoles claimed;
    private final SignInFailures failures;
    private final TenantIdentityProvider provider;
    private final LoadingCache<String, String> spellings;

    OidcProvider(
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean on,
            TenantIdentityProvider provider,
            ClaimedRoles claimed,
            SignInFailures failures,
            Database database) {
        this.failures = failures;
        this.claimed = claimed;
        this.on = on;
        this.provider = provider;
        this.spellings = Caffeine.newBuilder()
                .maximumSize(10_000)
                .build(name -> database.write(handle -> CallerNames.register(handle, name)));
    }

    boolean isOn() {
        return on;
    }

    /** Someone whom the provider has vouched for, under the name that their tokens have, if they have any. */
    public Caller caller(SecurityIdentity identity) {
        String name = identity.getPrincipal().getName();
        if (name == null || !CallerNames.isUsable(name)) {
            failures.refused(
                    "the claim that names the caller (QUARKUS_OIDC_TOKEN_PRINCIPAL_CLAIM) is absent or unusable");
            throw BearerTokens.invalid();
        }
        Set<String> roles = claimed.of(identity);
        if (roles.isEmpty()) {
            failures.refused(claimed.whyNone(identity));
            throw new Refusal(
                    Reason.FORBIDDEN,
                    "no-role",
                    Bilingual.of(
                            "Your company's sign-in gives you none of Allot's roles: %s.",
                            "Firmowe logowanie nie nadaje Ci żadnej z ról programu Allot: %s.",
                            String.join(", ", Roles.ALL)));
        }
        return new Caller(spellings.get(name), roles);
    }

    /** Nothing but a JWT is put to the provider: anything else may be a mistyped secret of Allot's own. */
    Optional<Caller> bearer(String token) {
        return on && JWT.matcher(token).matches() ? verified(token).map(this::caller) : Optional.empty();
    }

    private Optional<SecurityIdentity> verified(String token) {
        try {
            return Optional.of(provider.authenticate(new AccessTokenCredential(token))
                    .await()
                    .atMost(PATIENCE));
        } catch (RuntimeException failure) {
            if (failure instanceof AuthenticationException) {
                failures.ofProgram(failure);
                return Optional.empty();
            }
            throw new Refusal(
                    Reason.UNAVAILABLE,
                    "provider-unavailable",
                    Bilingual.of(
                            "The company's sign-in provider does not answer. Try again shortly.",
                            "Firmowy serwer logowania nie odpowiada. Spróbuj ponownie za chwilę."));
        }
    }
}
