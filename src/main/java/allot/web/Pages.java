package allot.web;

import allot.access.BrowserSession;
import allot.access.Caller;
import allot.base.Language;
import allot.base.Resources;
import allot.base.Sha256;
import allot.plan.Plan;
import allot.plan.Wording;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders a template for the current request. The template sees {@link Page} as {@code page}, and its {@code view}. */
@Singleton
public class Pages {
    /** The parameter that tells the page after a form that the form was a repeat. */
    public static final String REPEATED = "repeated";

    static final String HTML = "text/html;charset=UTF-8";

    private static final List<String> ASSETS = List.of(
            "allot.css",
            "allot.js",
            "resending.js",
            "register.css",
            "clauses.css",
            "clauses.js",
            "builder.css",
            "builder.js",
            "completion.js",
            "examples.css",
            "examples.js");

    private final RoutingContext context;
    private final BrowserSession browser;
    private final String assets = Sha256.of(ASSETS.stream().map(Pages::asset).collect(Collectors.joining()))
            .substring(0, 8);

    Pages(RoutingContext context, BrowserSession browser) {
        this.browser = browser;

        this.context = context;
    }

    public Language language() {
        return Language.accepted(context.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }

    public Wording wording(Plan plan) {
        return new Wording(plan, language());
    }

    /** A parameter of the address; empty where it is not given. */
    public String parameter(String name) {
        return context.queryParam(name).stream().findFirst().orElse("").strip();
    }

    public <V> Response show(PageTemplate<V> template, V view) {
        return show(200, template, view);
    }

    public <V> Response show(int status, PageTemplate<V> template, V view) {
        // Without a stored copy of what a form answered, the browser's Back button would lose what was typed.
        String caching = isPosted() ? "private, no-cache" : "no-store";
        Page page = page();
        return Response.status(status)
                .type(HTML)
                .header(HttpHeaders.CACHE_CONTROL, caching)
                .header(HttpHeaders.CONTENT_LANGUAGE, page.language().tag())
                .entity(CompactLoops.rendered(
                        template.instance(page, view).setLocale(page.language().tag())))
                .build();
    }

    /** Sends the browser on to a page of this site. The address stays relative, so that it holds behind a proxy. */
    public static Response goTo(String address) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    /** Only for a page that requires signing in. */
    public Caller caller() {
        return Objects.requireNonNull(reader());
    }

    public Page page() {
        return new Page(
                language(),
                reader(),
                address(),
                isPosted(),
                !parameter(REPEATED).isEmpty(),
                browser.formToken(),
                assets);
    }

    private @Nullable Caller reader() {
        SecurityIdentity identity = context.user() instanceof QuarkusHttpUser user ? user.getSecurityIdentity() : null;
        return identity == null || identity.isAnonymous() ? null : Caller.of(identity);
    }

    private String address() {
        HttpServerRequest request = context.request();
        String query = Stream.of(Objects.requireNonNullElse(request.query(), "").split("&"))
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith(LanguageChoice.PARAMETER + "="))
                .filter(parameter -> !parameter.startsWith(REPEATED + "="))
                .collect(Collectors.joining("&"));
        // Two slashes at the start would name another site.
        return request.path().replaceFirst("^[/\\\\]+", "/") + (query.isEmpty() ? "" : "?" + query);
    }

    private boolean isPosted() {
        return HttpMethod.POST.equals(context.request().method());
    }

    private static String asset(String name) {
        return Resources.text("/META-INF/resources/assets/" + name);
    }
}
