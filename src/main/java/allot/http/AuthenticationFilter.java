package allot.http;

import allot.access.BearerTokens;
import allot.access.BrowserSession;
import allot.access.Caller;
import allot.access.Sessions;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.capacity.Transfers;
import allot.decisions.DecisionMetrics;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Stands before every route, those of Quarkus included, and lets in only known callers. Each route checks roles. */
@Singleton
class AuthenticationFilter {
    static final int PRIORITY = SecurityHandlerPriorities.AUTHENTICATION + 1;
    static final String CALLER = Caller.class.getName();

    private static final Pattern OPEN =
            Pattern.compile("/q/health(/.*)?|/sign-in(/oidc|/resume)?|/assets/.*|/favicon\\.ico");
    private static final Pattern BEARER = Pattern.compile("Bearer +(.+)", Pattern.CASE_INSENSITIVE);

    private final BearerTokens bearers;
    private final Sessions sessions;
    private final BodySizeLimit ceiling;
    private final DecisionMetrics metrics;
    private volatile boolean stopping;

    AuthenticationFilter(
            BearerTokens bearers,
            Sessions sessions,
            Transfers transfers,
            DecisionMetrics metrics,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize ceiling) {
        this.bearers = bearers;
        this.sessions = sessions;
        this.ceiling = new BodySizeLimit(ceiling.asLongValue(), transfers);
        this.metrics = metrics;
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, PRIORITY);
    }

    /**
     * Quarkus waits for the requests under way but takes new ones, so under load it would wait in vain. During the
     * delay they are still served, since a balancer needs that time to notice that the service is not ready.
     */
    void close(
            @Observes ShutdownDelayInitiatedEvent event,
            @ConfigProperty(name = "quarkus.shutdown.delay") Optional<Duration> delay,
            Vertx vertx) {
        delay.map(Duration::toMillis)
                .filter(millis -> millis > 0)
                .ifPresentOrElse(millis -> vertx.setTimer(millis, ended -> stopping = true), () -> stopping = true);
    }

    private void guard(RoutingContext context) {
        Future.succeededFuture(context)
                .compose(this::admit)
                .compose(admitted -> takeBody(context))
                .onComplete(admitted -> context.next(), failure -> refuse(context, failure));
    }

    private Future<?> takeBody(RoutingContext context) {
        return CsrfFilter.isSafe(context.request()) || CapacityFilter.isStreamed(context)
                ? Future.succeededFuture()
                : ceiling.read(context);
    }

    private void refuse(RoutingContext context, Throwable failure) {
        if (failure instanceof Refusal refusal) {
            metrics.refusedAtTheDoor(refusal);
        }
        if (!context.response().closed() && !(failure instanceof HttpClosedException)) {
            AccessDenied.answer(context, failure);
        }
    }

    private Future<?> admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (OPEN.matcher(context.normalizedPath()).matches()) {
            CsrfFilter.refuseOtherSites(request);
            ceiling.check(request);
            return Future.succeededFuture();
        }
        if (stopping) {
            throw new Refusal(
                    Reason.UNAVAILABLE,
                    "stopping",
                    Bilingual.of(
                            "The service is stopping and has done nothing. Try again shortly.",
                            "Usługa kończy pracę i niczego nie wykonała. Spróbuj ponownie za chwilę."));
        }
        String authorization = request.getHeader("Authorization");
        return (authorization == null ? bySession(context) : byToken(context, authorization)).map(caller -> {
            ceiling.check(request);
            return context.put(CALLER, caller);
        });
    }

    private Future<Caller> byToken(RoutingContext context, String authorization) {
        Matcher bearer = BEARER.matcher(authorization);
        if (!bearer.matches()) {
            throw unauthenticated();
        }
        String token = bearer.group(1).strip();
        return bearers.remembered(token)
                .map(Future::succeededFuture)
                .orElseGet(() -> context.vertx().executeBlocking(() -> bearers.identify(token), false));
    }

    private Future<Caller> bySession(RoutingContext context) {
        String session = BrowserSession.session(context.request()).orElseThrow(AuthenticationFilter::unauthenticated);
        return sessions.remembered(session)
                .map(Future::succeededFuture)
                .orElseGet(() -> context.vertx()
                        .executeBlocking(
                                () -> sessions.caller(session).orElseThrow(AuthenticationFilter::unauthenticated),
                                false))
                .compose(caller -> CsrfFilter.check(context, session, ceiling).map(caller));
    }

    private static Refusal unauthenticated() {
        return new Refusal(
                Reason.UNAUTHENTICATED,
                "unauthenticated",
                Bilingual.of(
                        "Sign in, or send a token in the header \"Authorization: Bearer TOKEN\".",
                        "Zaloguj się albo prześlij token w nagłówku „Authorization: Bearer TOKEN”."));
    }
}
