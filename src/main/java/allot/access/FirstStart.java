package allot.access;

import allot.base.Refusal;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import io.quarkus.vertx.http.HttpsServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Says where to go, and on a first start makes the admin token. It waits until the server listens, since a start that
 * then failed on a busy port would have spent the one chance to see the token.
 */
@Singleton
class FirstStart {
    private final AdminToken admin;
    private final Tokens tokens;
    private final HttpServer server;
    private final String host;
    private final String version;

    FirstStart(
            AdminToken admin,
            Tokens tokens,
            HttpServer server,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.admin = admin;
        this.tokens = tokens;
        this.server = server;
        this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        this.version = version;
    }

    void onHttp(@ObservesAsync HttpServerStart started) {
        print("http://", server.getPort());
    }

    void onHttps(@ObservesAsync HttpsServerStart started) {
        print("https://", server.getSecurePort());
    }

    /** Not through the logger, whose level could hide the token and whose handlers could ship it. */
    private void print(String scheme, int port) {
        String reachable = host.equals("0.0.0.0") || host.equals("[::]") ? "localhost" : host;
        String advice = advice(scheme + reachable + ":" + port + BrowserSession.SIGN_IN);
        System.out.println("Allot %s. Listening on: %s%s:%s%n%s".formatted(version, scheme, host, port, advice));
    }

    private String advice(String signIn) {
        if (admin.isSet()) {
            return "Sign in at %s with the token in ALLOT_ADMIN_TOKEN.".formatted(signIn);
        }
        try {
            return tokens.issueFirstAdmin()
                    .map(
                            issued -> "Sign in at %s?token=%s%n".formatted(signIn, issued.secret())
                                    + "Keep the token in this link: it is the admin's, for the API too, and is not shown again.")
                    .orElse("Sign in at %s. If the admin token is lost, start with ALLOT_ADMIN_TOKEN set."
                            .formatted(signIn));
        } catch (Refusal refusal) {
            return "No admin token could be made. " + refusal.getMessage();
        }
    }
}
