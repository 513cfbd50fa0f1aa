package allot.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The session of the browser that sent the current request. */
@RequestScoped
public class BrowserSession {
    public static final String SIGN_IN = "/sign-in";
    public static final String OIDC_SIGN_IN = "/sign-in/oidc";

    /** Where a form goes whose session has ended. */
    public static final String RESUME = "/sign-in/resume";

    private static final String COOKIE = "allot_session";
    private static final Pattern FORWARDED_HTTPS = Pattern.compile("(^|proto=\"?)https", Pattern.CASE_INSENSITIVE);
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[!-~]*");

    private final RoutingContext context;
    private final Sessions sessions;
    private final OidcProvider provider;
    private @Nullable String opened;

    BrowserSession(RoutingContext context, Sessions sessions, OidcProvider provider) {
        this.context = context;
        this.sessions = sessions;
        this.provider = provider;
    }

    /** Starts a session for the holder of the token, and sets its cookie on the response. */
    public void signIn(String token) {
        replaceSession(sessions.open(token.strip()));
    }

    /** Starts a session for someone whom the company's provider has vouched for. */
    public void signIn(Caller caller) {
        replaceSession(sessions.open(caller));
    }

    public void signOut() {
        session(context.request()).ifPresent(sessions::close);
        context.response().addCookie(cookie("").setMaxAge(0));
    }

    /** What each form sends back in its field {@code csrf}. Empty without a session. */
    public String formToken() {
        return current().map(Sessions::formToken).orElse("");
    }

    /** For an open route, which is given no caller. */
    public boolean isSignedIn() {
        return current().flatMap(sessions::caller).isPresent();
    }

    public boolean sentFromOurPage() {
        return isSameOrigin(context.request());
    }

    /** A browser says so itself only over HTTPS and on localhost. Elsewhere it names the page's origin. */
    public static boolean isSameOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null
                ? site.equals("same-origin")
                : ("http://" + request.getHeader("Host")).equals(request.getHeader("Origin"));
    }

    private Optional<String> current() {
        return Optional.ofNullable(opened).or(() -> session(context.request()));
    }

    /** The address that starts the company's sign-in, if there is one. */
    public Optional<String> oidcSignIn() {
        return provider.isOn() ? Optional.of(OIDC_SIGN_IN) : Optional.empty();
    }

    /** Where to go after signing in: the given address if it is on this server, else the home page. */
    public static String localPath(@Nullable String next) {
        if (next == null || !LOCAL.matcher(next).matches()) {
            return "/";
        }
        try {
            return new URI(next).toString();
        } catch (URISyntaxException unreadable) {
            return "/";
        }
    }

    public static Optional<String> session(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(COOKIE)).map(Cookie::getValue);
    }

    private void replaceSession(String session) {
        session(context.request()).ifPresent(sessions::close);
        context.response().addCookie(cookie(session));
        opened = session;
    }

    /** Lax, because a link in an e-mail and the return from the company's provider must arrive signed in. */
    private Cookie cookie(String value) {
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(isHttps(context.request()));
    }

    /** Whoever forges a proxy's header only makes their own cookie stricter, so any sender is believed. */
    public static boolean isHttps(HttpServerRequest request) {
        String forwarded = request.getHeader("X-Forwarded-Proto") + " " + request.getHeader("Forwarded");
        return request.isSSL() || FORWARDED_HTTPS.matcher(forwarded).find();
    }
}
