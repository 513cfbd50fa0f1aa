package allot.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service, set up as docs/access.md says, with a provider of the test's own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OidcSignInIT {
    private static final String TOKENS = "/api/v1/tokens";

    private static FakeOidcProvider provider;
    private static Service service;

    /** Where a browser ended up, and the cookies that it has. */
    private record Visit(String address, Map<String, String> cookies) {}

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, JoseException {
        provider = new FakeOidcProvider();
        provider.setDown(true);
        service = Service.start(
                folder.resolve("data"),
                Map.of(
                        "ALLOT_RULES",
                        Rules.write(Rules.fourthPlan(), folder.resolve("rules")).toString(),
                        "QUARKUS_OIDC_AUTH_SERVER_URL",
                        provider.url(),
                        "QUARKUS_OIDC_CLIENT_ID",
                        FakeOidcProvider.CLIENT,
                        "QUARKUS_OIDC_CREDENTIALS_SECRET",
                        FakeOidcProvider.SECRET,
                        "QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH",
                        "plans/roles",
                        "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING",
                        "true",
                        "QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST",
                        "true",
                        "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES",
                        "127.0.0.1"));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        provider.close();
    }

    @Test
    @Order(1)
    void aProviderThatIsDownAtTheStartKeepsOutOnlyItsOwnPeopleAndOnlyUntilItIsBack() {
        String token = provider.sign(provider.claims("auditor", Roles.COMPLIANCE));
        Response whileDown = service.as(token).get(TOKENS);
        Response browser = service.anonymous().redirects().follow(false).get(BrowserSession.OIDC_SIGN_IN);
        Response ownToken = service.admin().get(TOKENS);

        provider.setDown(false);

        whileDown.then().statusCode(503).body("code", equalTo("provider-unavailable"));
        browser.then().statusCode(303).header("Location", containsString("/sign-in?failed="));
        ownToken.then().statusCode(200);
        service.as(token).get(TOKENS).then().statusCode(200);
    }

    @Test
    void behindAProxyTheProviderIsGivenThePublicAddress() {
        service.anonymous()
                .headers("X-Forwarded-Proto", "https", "X-Forwarded-Host", "allot.invalid")
                .redirects()
                .follow(false)
                .get(BrowserSession.OIDC_SIGN_IN)
                .then()
                .header("Location", containsString("redirect_uri=https%3A%2F%2Fallot.invalid%2Fsign-in%2Foidc"));
    }

    @Test
    void aProgramHasTheRolesOfItsClaim() {
        String token = provider.sign(provider.claims("auditor", "employee", Roles.COMPLIANCE));

        service.as(token).get(TOKENS).then().statusCode(200);
        service.as(token).body("{}").post(TOKENS).then().statusCode(403).body("code", equalTo("forbidden"));
        service.as(provider.sign(provider.claims("intern", "employee")))
                .get("/api/v1/plans")
                .then()
                .statusCode(403)
                .body("code", equalTo("no-role"));
    }

    @Test
    void onlyAWholeValueOfTheConfiguredClaimGivesARole() {
        ObjectNode inAnOffice = provider.claims("clerk");
        inAnOffice.putObject("plans").put("roles", "Office admin");
        ObjectNode elsewhere = provider.claims("clerk").put("groups", Roles.ADMIN);
        elsewhere.remove("plans");
        elsewhere.putObject("realm_access").putArray("roles").add(Roles.ADMIN);
        ObjectNode whole = provider.claims("auditor");
        whole.putObject("plans").put("roles", Roles.COMPLIANCE);

        for (ObjectNode claims : List.of(inAnOffice, elsewhere)) {
            service.as(provider.sign(claims)).get(TOKENS).then().statusCode(403).body("code", equalTo("no-role"));
            assertThat(signIn(claims).address()).endsWith("/sign-in?failed=no-role");
        }
        service.as(provider.sign(whole)).get(TOKENS).then().statusCode(200);
    }

    @Test
    void inBothFlowsOnlyTheMappedGroupsOfTheChosenTokenCount(@TempDir Path data) throws IOException {
        try (Service mapped = Service.start(
                data,
                Map.of(
                        "ALLOT_RULES",
                        Rules.write(Rules.fourthPlan(), data.resolve("rules")).toString(),
                        "QUARKUS_OIDC_AUTH_SERVER_URL",
                        provider.url(),
                        "QUARKUS_OIDC_CLIENT_ID",
                        FakeOidcProvider.CLIENT,
                        "QUARKUS_OIDC_CREDENTIALS_SECRET",
                        FakeOidcProvider.SECRET,
                        "QUARKUS_OIDC_ROLES_SOURCE",
                        "accesstoken",
                        "ALLOT_GROUPS_COMPLIANCE",
                        "7d0c2f6e-0000-4000-8000-000000000001, Internal audit"))) {
            ObjectNode auditor = provider.claims("auditor").put("groups", "Internal audit");
            ObjectNode named = provider.claims("clerk").put("groups", Roles.ADMIN);

            mapped.as(provider.sign(auditor)).get(TOKENS).then().statusCode(200);
            mapped.as(provider.sign(named)).get(TOKENS).then().statusCode(403).body("code", equalTo("no-role"));
            ObjectNode groupless = provider.claims("auditor");
            Visit visit = signIn(mapped, groupless, provider.sign(auditor));
            assertThat(visit.cookies()).containsOnlyKeys("allot_session");
            mapped.anonymous().cookies(visit.cookies()).get(TOKENS).then().statusCode(200);
            assertThat(signIn(mapped, auditor, provider.sign(groupless)).address())
                    .endsWith("failed=no-role");
            assertThat(signIn(mapped, groupless, provider.sign(auditor.put("aud", "the-canteen")))
                            .address())
                    .endsWith("failed=invalid-token");
            assertThat(mapped.output())
                    .contains(
                            "no value of the claim groups gives a role",
                            "nothing in the claim groups",
                            "its audience (aud)");
        }
    }

    @Test
    void aTokenThatIsExpiredForeignOrForAnotherApplicationIsRefused() throws IOException, JoseException {
        ObjectNode good = provider.claims("ewa", Roles.ADMIN);
        try (FakeOidcProvider stranger = new FakeOidcProvider()) {
            List<String> tokens = List.of(
                    provider.sign(good.deepCopy().put("exp", Instant.now().getEpochSecond() - 60)),
                    provider.sign(good.deepCopy().put("aud", "the-canteen")),
                    provider.sign(good.deepCopy().put("iss", stranger.url())),
                    stranger.sign(good),
                    "not.a.token");

            assertThat(tokens)
                    .allSatisfy(token -> service.as(token)
                            .get(TOKENS)
                            .then()
                            .statusCode(401)
                            .header("WWW-Authenticate", "Bearer error=\"invalid_token\"")
                            .body("code", equalTo("invalid-token")));
            assertThat(service.output())
                    .doesNotContain(tokens)
                    .contains("has expired", "its audience (aud)", "its issuer (iss)", "its signature");
        }
    }

    @Test
    void aPersonIsOneCallerWithATokenAndThroughTheCompany() {
        service.admin().body(Map.of("name", "Anna Nowak", "role", Roles.LEGAL)).post(TOKENS);

        service.as(provider.sign(provider.claims("ANNA NOWAK", Roles.ADMIN)))
                .body(Map.of("name", "Payroll", "role", Roles.SYSTEM))
                .post(TOKENS)
                .then()
                .statusCode(201)
                .body("issuedBy", equalTo("Anna Nowak"));
    }

    @Test
    void aBrowserSignsInAtTheProviderAndReturnsToItsPage() {
        service.anonymous().get(BrowserSession.SIGN_IN).then().body(containsString(BrowserSession.OIDC_SIGN_IN));

        Visit visit = signIn(provider.claims("Olga Lis", Roles.OPERATOR));

        assertThat(visit.address()).isEqualTo(service.url() + "/decisions?kind=allocation");
        assertThat(visit.cookies()).containsOnlyKeys("allot_session");
        service.anonymous().cookies(visit.cookies()).get("/").then().body(containsString("Olga Lis"));
        service.anonymous().cookies(visit.cookies()).get(TOKENS).then().statusCode(403);
    }

    @Test
    void aBrowserThatIsRefusedComesBackToTheSignInPage() {
        Visit roleless = signIn(provider.claims("Jan Gość", "employee"));
        Visit misdirected = signIn(provider.claims("Olga Lis", Roles.ADMIN).put("aud", "the-canteen"));

        assertThat(roleless.address()).endsWith("/sign-in?failed=no-role");
        assertThat(misdirected.address()).endsWith("/sign-in?failed=invalid-token");
        assertThat(List.of(roleless, misdirected))
                .allSatisfy(visit -> assertThat(visit.cookies()).doesNotContainKey("allot_session"));
    }

    private static Visit signIn(ObjectNode claims) {
        return signIn(service, claims, "opaque");
    }

    private static Visit signIn(Service at, ObjectNode claims, String accessToken) {
        provider.expect(claims, accessToken);
        Map<String, String> cookies = new HashMap<>();
        URI address = URI.create(at.url() + BrowserSession.OIDC_SIGN_IN + "?next=%2Fdecisions%3Fkind%3Dallocation");
        for (int hop = 0; hop < 10; hop++) {
            Response response = RestAssured.given()
                    .urlEncodingEnabled(false)
                    .accept("text/html")
                    .cookies(cookies)
                    .redirects()
                    .follow(false)
                    .get(address.toString());
            cookies.putAll(response.cookies());
            cookies.values().removeIf(String::isEmpty);
            if (response.header("Location") == null) {
                assertThat(response.statusCode()).as("%s", address).isEqualTo(200);
                return new Visit(address.toString(), cookies);
            }
            address = address.resolve(response.header("Location"));
        }
        throw new AssertionError("The redirects do not end: " + address);
    }
}
