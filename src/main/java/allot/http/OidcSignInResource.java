package allot.http;

import allot.access.BrowserSession;
import allot.access.OidcProvider;
import allot.base.Refusal;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Quarkus runs the OIDC code flow at this one address, and its session is exchanged for one of Allot's own. */
@Path(BrowserSession.OIDC_SIGN_IN)
public class OidcSignInResource {
    private static final String FAILED = BrowserSession.SIGN_IN + "?failed=";

    private final SecurityIdentity identity;
    private final OidcSession providerSession;
    private final OidcProvider provider;
    private final BrowserSession browser;

    OidcSignInResource(
            SecurityIdentity identity, OidcSession providerSession, OidcProvider provider, BrowserSession browser) {
        this.identity = identity;
        this.providerSession = providerSession;
        this.provider = provider;
        this.browser = browser;
    }

    @GET
    @Authenticated
    public Response signIn(@QueryParam("next") @Nullable String next) {
        providerSession.logout().await().indefinitely();
        try {
            browser.signIn(provider.caller(identity));
            return seeOther(BrowserSession.localPath(next));
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return seeOther(FAILED + refusal.code());
        }
    }

    /** Quarkus ends a flow that fails with an empty page; the person needs the sign-in page again. */
    static void returnFailures(@Observes Filters filters) {
        filters.register(OidcSignInResource::returnFailure, AuthenticationFilter.PRIORITY + 1);
    }

    private static void returnFailure(RoutingContext context) {
        if (BrowserSession.OIDC_SIGN_IN.equals(context.request().path())) {
            context.addHeadersEndHandler(end -> {
                if (Set.of(401, 500).contains(context.response().getStatusCode())) {
                    context.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, FAILED + "invalid-token");
                }
            });
        }
        context.next();
    }

    private static Response seeOther(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }
}
