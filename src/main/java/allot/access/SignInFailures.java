package allot.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.spi.runtime.AuthenticationFailureEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logging.Logger;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.JoseException;
import org.jose4j.lang.UnresolvableKeyException;

/** Tells the application log which check a token of the company's provider failed, and nothing that the token holds. */
@Singleton
class SignInFailures {
    private static final Logger LOG = Logger.getLogger(SignInFailures.class);

    /** Anybody can send a bad token, and must not be able to fill the log. */
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private static final String SIGNATURE = "its signature is not by a key of the provider";

    private static final Map<Integer, String> CHECKS = Map.of(
            ErrorCodes.EXPIRED, "it has expired (exp)",
            ErrorCodes.NOT_YET_VALID, "it is not valid yet (nbf), so a clock may be wrong",
            ErrorCodes.AUDIENCE_MISSING, "it names no audience (aud)",
            ErrorCodes.AUDIENCE_INVALID, "its audience (aud) is not one of QUARKUS_OIDC_TOKEN_AUDIENCE",
            ErrorCodes.ISSUER_MISSING, "it names no issuer (iss)",
            ErrorCodes.ISSUER_INVALID, "its issuer (iss) is not the one at QUARKUS_OIDC_AUTH_SERVER_URL",
            ErrorCodes.SIGNATURE_INVALID, SIGNATURE);

    private final Cache<String, String> logged =
            Caffeine.newBuilder().expireAfterWrite(BETWEEN_LINES).build();

    void ofBrowser(@Observes AuthenticationFailureEvent event) {
        Throwable failure = event.getAuthenticationFailure();
        if (ExceptionUtils.indexOfType(failure, JoseException.class) >= 0
                || ExceptionUtils.indexOfType(failure, InvalidJwtException.class) >= 0) {
            refused(checkFailed(failure));
        }
    }

    void ofProgram(Throwable failure) {
        refused(checkFailed(failure));
    }

    void refused(String why) {
        if (logged.asMap().putIfAbsent(why, why) == null) {
            LOG.warnf("A token of the company's sign-in was refused: %s.", why);
        }
    }

    private static String checkFailed(Throwable failure) {
        InvalidJwtException invalid = ExceptionUtils.throwableOfType(failure, InvalidJwtException.class);
        return Stream.ofNullable(invalid)
                .flatMap(found -> found.getErrorDetails().stream())
                .map(detail -> CHECKS.get(detail.getErrorCode()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(
                        ExceptionUtils.indexOfType(failure, UnresolvableKeyException.class) >= 0
                                ? SIGNATURE
                                : "it cannot be read, or lacks a claim that every token must have");
    }
}
