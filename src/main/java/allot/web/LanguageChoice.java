package allot.web;

import allot.base.Language;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The language switch. The choice is kept in a cookie and stands in for {@code Accept-Language}, so that refusals and
 * downloads follow it as pages do.
 */
@Singleton
class LanguageChoice {
    static final String PARAMETER = "lang";

    private static final String COOKIE = "allot-language";
    private static final Pattern CHOSEN = Pattern.compile("(?:^|&)" + PARAMETER + "=(en|pl)(?:&|$)");
    private static final int BEFORE_AUTHENTICATION = 250;

    void register(@Observes Filters filters) {
        filters.register(LanguageChoice::apply, BEFORE_AUTHENTICATION);
    }

    private static void apply(RoutingContext context) {
        HttpServerRequest request = context.request();
        Matcher chosen = CHOSEN.matcher(Objects.requireNonNullElse(request.query(), ""));
        Cookie kept = request.getCookie(COOKIE);
        if (chosen.find()) {
            request.headers().set(HttpHeaders.ACCEPT_LANGUAGE, chosen.group(1));
            context.response()
                    .addCookie(Cookie.cookie(COOKIE, chosen.group(1))
                            .setPath("/")
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.LAX)
                            .setMaxAge(Duration.ofDays(365).toSeconds()));
        } else if (kept != null) {
            request.headers()
                    .set(
                            HttpHeaders.ACCEPT_LANGUAGE,
                            Language.accepted(kept.getValue()).tag());
        }
        context.next();
    }
}
