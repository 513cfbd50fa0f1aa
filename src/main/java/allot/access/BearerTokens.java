package allot.access;

import allot.base.Bilingual;
import allot.base.Refusal;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Who sends a bearer token: the configured admin, the holder of an issued token, or someone from the company. */
@Singleton
public class BearerTokens {
    private final AdminToken admin;
    private final Tokens tokens;
    private final OidcProvider provider;

    BearerTokens(AdminToken admin, Tokens tokens, OidcProvider provider) {
        this.admin = admin;
        this.tokens = tokens;
        this.provider = provider;
    }

    /** The answer, where it takes no waiting. Empty says nothing about the token. */
    public Optional<Caller> remembered(String token) {
        return admin.is(token) ? Optional.of(AdminToken.CALLER) : tokens.remembered(token);
    }

    /** For a token that was not {@link #remembered}. May wait for the database or the provider. */
    public Caller identify(String token) {
        return tokens.holder(token).or(() -> provider.bearer(token)).orElseThrow(BearerTokens::invalid);
    }

    static Refusal invalid() {
        return new Refusal(
                Refusal.Reason.UNAUTHENTICATED,
                "invalid-token",
                Bilingual.of(
                        "This token is unknown, revoked or expired.",
                        "Ten token jest nieznany, został unieważniony albo wygasł."));
    }
}
