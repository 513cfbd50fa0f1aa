package allot.http;

import allot.access.BrowserSession;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** What someone who may not come in is told: a program gets a problem, and a person the way to sign in. */
class AccessDenied {
    private static final String REFUSAL = Refusal.class.getName();

    private final SecurityIdentity identity;
    private final Problems problems;

    AccessDenied(SecurityIdentity identity, Problems problems) {
        this.identity = identity;
        this.problems = problems;
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden(HttpHeaders headers) {
        Bilingual detail = Bilingual.of(
                "Your role (%s) does not allow this.",
                "Twoja rola (%s) na to nie pozwala.", String.join(", ", new TreeSet<>(identity.getRoles())));
        return problems.refused(new Refusal(Refusal.Reason.FORBIDDEN, "forbidden", detail), headers);
    }

    /** Answers for the {@link AuthenticationFilter}, before any route has seen the request. */
    static void answer(RoutingContext context, Throwable failure) {
        if (!(failure instanceof Refusal refusal)) {
            context.fail(failure);
            return;
        }
        HttpServerRequest request = context.request();
        if (!wantsPage(context) || request.headers().contains(HttpHeaders.AUTHORIZATION)) {
            withAProblem(context, refusal);
            return;
        }
        if (isFormOfEndedSession(context, refusal)) {
            context.reroute(BrowserSession.RESUME + "?to=" + URLEncoder.encode(request.uri(), StandardCharsets.UTF_8));
            return;
        }
        drain(request);
        if (refusal.reason() == Refusal.Reason.UNAUTHENTICATED) {
            context.response()
                    .setStatusCode(303)
                    .putHeader(HttpHeaders.LOCATION, signIn(request))
                    .end();
        } else {
            // Quarkus would answer an excessive length itself, with an empty page.
            request.headers().remove(HttpHeaders.CONTENT_LENGTH);
            context.put(REFUSAL, refusal).next();
        }
    }

    /** Pages are drawn only behind that filter, so a person's request goes this far, with no caller, to be told why. */
    @ServerRequestFilter(preMatching = true)
    void refuseWithAPage(RoutingContext context) {
        Refusal refusal = context.get(REFUSAL);
        if (refusal != null) {
            throw refusal;
        }
    }

    static void withAProblem(RoutingContext context, Refusal refusal) {
        drain(context.request());
        int status = Problems.status(refusal.reason());
        Language language = Language.accepted(context.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
        HttpServerResponse response =
                context.response().setStatusCode(status).putHeader(HttpHeaders.CONTENT_LANGUAGE, language.tag());
        if (status == 401) {
            response.putHeader(
                    HttpHeaders.WWW_AUTHENTICATE,
                    refusal.code().equals("invalid-token") ? "Bearer error=\"invalid_token\"" : "Bearer");
        } else if (status == 503) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        response.putHeader(HttpHeaders.CONTENT_TYPE, Problems.MEDIA_TYPE)
                .end(Buffer.buffer(Json.bytes(Problems.document(status, refusal, language))));
    }

    /** Whoever signs out has nothing to lose. */
    private static boolean isFormOfEndedSession(RoutingContext context, Refusal refusal) {
        return context.request().method().equals(HttpMethod.POST)
                && BrowserSession.isSameOrigin(context.request())
                && (refusal.code().equals("invalid-form-token")
                        || (refusal.reason() == Refusal.Reason.UNAUTHENTICATED
                                && !context.normalizedPath().equals("/sign-out")));
    }

    /** A client that is still sending would see a broken connection, and not the answer. */
    private static void drain(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(unread -> {}).resume();
        }
    }

    /** By the path that the router goes by, since the routes of Quarkus under /q check no caller themselves. */
    private static boolean wantsPage(RoutingContext context) {
        String accept = context.request().getHeader(HttpHeaders.ACCEPT);
        return accept != null
                && accept.contains("text/html")
                && !context.normalizedPath().matches("/(api|q|assets)(?!/swagger-ui/?$)(/.*)?");
    }

    private static String signIn(HttpServerRequest request) {
        String next = request.method().equals(HttpMethod.GET) ? BrowserSession.localPath(request.uri()) : "/";
        return BrowserSession.SIGN_IN
                + (next.equals("/") ? "" : "?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8));
    }
}
