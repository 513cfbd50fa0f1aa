package allot.http;

import allot.access.BrowserSession;
import allot.access.Caller;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Tells Quarkus whom the {@link AuthenticationFilter} let in, and leaves it the company's sign-in alone. */
@Singleton
class TokenAuthentication implements HttpAuthenticationMechanism {
    private static final int BEFORE_OIDC = 2 * DEFAULT_PRIORITY;
    private static final SecurityIdentity NOBODY = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        if (context.normalizedPath().equals(BrowserSession.OIDC_SIGN_IN)) {
            return Uni.createFrom().nullItem();
        }
        Caller caller = context.get(AuthenticationFilter.CALLER);
        return Uni.createFrom()
                .item(
                        caller == null
                                ? NOBODY
                                : QuarkusSecurityIdentity.builder()
                                        .setPrincipal(new QuarkusPrincipal(caller.name()))
                                        .addRoles(caller.roles())
                                        .build());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public int getPriority() {
        return BEFORE_OIDC;
    }
}
