package allot.http;

import allot.access.Sessions;
import allot.base.Bilingual;
import allot.base.Refusal;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser sends its cookie whichever site asks it to, so a change must also prove that it comes from our page. */
final class CsrfFilter {
    private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");

    /** The field as a URL-encoded form writes it, or a multipart one. */
    private static final Pattern FIELD =
            Pattern.compile("(?:(?:^|&)csrf=|name=\"csrf\"\r\n(?:[^\r\n]{1,200}\r\n){0,4}\r\n)([0-9a-f]{64})");

    private CsrfFilter() {}

    /** Needs no session, so it also keeps another site from signing a visitor in under a name of its choosing. */
    static void refuseOtherSites(HttpServerRequest request) {
        if (!isSafe(request) && "cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
            throw forged();
        }
    }

    static Future<?> check(RoutingContext context, String session, BodySizeLimit ceiling) {
        HttpServerRequest request = context.request();
        if (isSafe(request)) {
            return Future.succeededFuture();
        }
        refuseOtherSites(request);
        String header = request.getHeader("X-CSRF-Token");
        Future<String> given = header != null ? Future.succeededFuture(header) : field(context, ceiling);
        return given.compose(token ->
                Sessions.isFormToken(session, token) ? Future.succeededFuture() : Future.failedFuture(forged()));
    }

    private static Future<String> field(RoutingContext context, BodySizeLimit ceiling) {
        return ceiling.read(context).map(body -> {
            Matcher field = FIELD.matcher(body.toString(StandardCharsets.ISO_8859_1));
            return field.find() ? field.group(1) : "";
        });
    }

    static boolean isSafe(HttpServerRequest request) {
        return SAFE.contains(request.method().name());
    }

    private static Refusal forged() {
        return new Refusal(
                Refusal.Reason.FORBIDDEN,
                "invalid-form-token",
                Bilingual.of(
                        "Nothing was changed: this form does not come from your current session. Go back, reload the page and send it again.",
                        "Niczego nie zmieniono: ten formularz nie pochodzi z bieżącej sesji. Wróć, odśwież stronę i wyślij go ponownie."));
    }
}
