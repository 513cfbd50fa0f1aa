package allot.access;

import allot.base.Json;
import allot.base.Sha256;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** As much of an OIDC provider as one client needs, and it demands PKCE. It signs in whoever was last named with {@link #expect}. */
final class FakeOidcProvider implements AutoCloseable {
    static final String CLIENT = "allot-at-wisla";
    static final String SECRET = "a-client-secret-of-thirty-two-characters";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    private final Map<String, ObjectNode> codes = new ConcurrentHashMap<>();
    private final Map<String, String> challenges = new ConcurrentHashMap<>();
    private volatile String accessToken = "opaque";
    private volatile ObjectNode visitor = Json.object();
    private volatile boolean down;

    FakeOidcProvider() throws IOException, JoseException {
        key.setKeyId("only");
        String discovery = Json.object()
                .put("issuer", url())
                .put("authorization_endpoint", url() + "/authorize")
                .put("token_endpoint", url() + "/token")
                .put("jwks_uri", url() + "/keys")
                .toString();
        server.createContext("/.well-known/openid-configuration", exchange -> send(exchange, 200, discovery));
        server.createContext("/keys", exchange -> send(exchange, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Valid claims, with the roles where only a configured path finds them. */
    ObjectNode claims(String name, String... roles) {
        long now = Instant.now().getEpochSecond();
        ObjectNode claims = Json.object()
                .put("iss", url())
                .put("aud", CLIENT)
                .put("sub", UUID.randomUUID().toString())
                .put("preferred_username", name)
                .put("iat", now - 120)
                .put("exp", now + 600);
        claims.putObject("plans").set("roles", Json.tree(roles));
        return claims;
    }

    void setDown(boolean down) {
        this.down = down;
    }

    void expect(ObjectNode claims, String access) {
        visitor = claims;
        accessToken = access;
    }

    String sign(ObjectNode claims) {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toString());
        signature.setAlgorithmHeaderValue("RS256");
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setKey(key.getPrivateKey());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> query = fields(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        codes.put(code, visitor);
        challenges.put(code, query.getOrDefault("code_challenge", "none"));
        exchange.getResponseHeaders()
                .add("Location", query.get("redirect_uri") + "?code=" + code + "&state=" + query.get("state"));
        send(exchange, 302, "{}");
    }

    private void token(HttpExchange exchange) throws IOException {
        String client = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(StandardCharsets.UTF_8));
        String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        ObjectNode claims = codes.remove(fields(form).get("code"));
        String proof = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Sha256.of(fields(form).getOrDefault("code_verifier", ""))));
        if (claims == null
                || !proof.equals(challenges.remove(fields(form).get("code")))
                || !("Basic " + client).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            send(exchange, 400, "{\"error\": \"invalid_grant\"}");
        } else {
            ObjectNode tokens = Json.object().put("id_token", sign(claims)).put("access_token", accessToken);
            send(exchange, 200, tokens.put("token_type", "Bearer").toString());
        }
    }

    private static Map<String, String> fields(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private void send(HttpExchange exchange, int status, String json) throws IOException {
        if (down) {
            exchange.close();
            return;
        }
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
