package allot.web.resending;

import allot.access.BrowserSession;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.web.Links;
import allot.web.Pages;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Handles each form once, however often it is sent. A repeat has the same {@code form-id}, which every drawing of a form
 * gets afresh, and the same values. A route that changes something answers with a redirect, or with a page that may not
 * be stored. Any other answer changed nothing, so that form is simply handled again.
 */
class RepeatedFormFilter {
    private static final Logger LOG = Logger.getLogger(RepeatedFormFilter.class);
    private static final String CLAIMED = RepeatedFormFilter.class.getName();
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Pattern FORM_ID = Pattern.compile("(?:^|&)form-id=|name=\"form-id\"\r\n");
    private static final Pattern BOUNDARY = Pattern.compile("boundary=\"?([^\";]+)");

    private final SentForms forms;
    private final BrowserSession browser;
    private final Pages pages;

    RepeatedFormFilter(SentForms forms, BrowserSession browser, Pages pages) {
        this.forms = forms;
        this.browser = browser;
        this.pages = pages;
    }

    @ServerRequestFilter
    Optional<Response> answerARepeat(RoutingContext context) {
        Buffer body = context.body().buffer();
        if (body == null || context.normalizedPath().matches("/api/.*|/sign-.*")) {
            return Optional.empty();
        }
        String form = body.toString(StandardCharsets.ISO_8859_1);
        if (!FORM_ID.matcher(form).find()) {
            return Optional.empty();
        }
        // A second click hangs up on the first request. RESTEasy would then skip the rest of it, and its answer be
        // lost.
        context.response().closeHandler(null);
        if (context.response().closed()) {
            return Optional.of(Response.noContent().build());
        }
        String fingerprint = fingerprint(context.request(), form);
        Optional<String> first = forms.claim(fingerprint, PATIENCE);
        if (first.isEmpty()) {
            context.put(CLAIMED, fingerprint);
        }
        return first.map(address -> Pages.goTo(markedAsRepeat(address)));
    }

    @ServerResponseFilter
    void keepTheAnswer(RoutingContext context, ContainerResponseContext response) {
        String fingerprint = context.remove(CLAIMED);
        if (fingerprint == null) {
            return;
        }
        try {
            if (response.getStatus() == Response.Status.SEE_OTHER.getStatusCode()) {
                forms.settle(fingerprint, response.getHeaderString(HttpHeaders.LOCATION));
            } else if (response.getStatus() < 300
                    && response.getEntity() instanceof String
                    && "no-store".equals(response.getHeaderString(HttpHeaders.CACHE_CONTROL))) {
                forms.settle(fingerprint, pages.page().address());
            } else {
                forms.release(fingerprint);
            }
        } catch (Refusal unavailable) {
            // The person must still learn what was done. A repeat is refused as in progress, which is safe.
            LOG.warn("The answer to a form could not be kept.");
        }
    }

    /** Without what differs between two sendings of one form: the parts' boundary, and the session's token. */
    private String fingerprint(HttpServerRequest request, String form) {
        Matcher boundary =
                BOUNDARY.matcher(Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), ""));
        String values = boundary.find() ? form.replace(boundary.group(1), "") : form;
        return Sha256.of(String.join(
                "\n", pages.caller().name(), request.uri(), Sha256.of(values.replace(browser.formToken(), ""))));
    }

    private static String markedAsRepeat(String address) {
        int end = address.contains("#") ? address.indexOf('#') : address.length();
        return Links.with(address.substring(0, end), Pages.REPEATED, "true") + address.substring(end);
    }
}
