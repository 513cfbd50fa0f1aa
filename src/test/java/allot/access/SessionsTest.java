package allot.access;

import static io.restassured.config.EncoderConfig.encoderConfig;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import allot.storage.Database;
import allot.testing.Http;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SessionsTest {
    private static final String FORM = "/test/form";
    private static final String PLANS = "/api/v1/plans";

    @Inject
    Sessions sessions;

    @Inject
    Tokens tokens;

    @Inject
    CallerCache known;

    @Inject
    Database database;

    /** Shows that a route can still read a form in which the gate has looked for the token. */
    @Path(FORM)
    public static class Echo {
        @POST
        @RolesAllowed(Roles.ADMIN)
        public String echo(@FormParam("note") String note) {
            return note;
        }
    }

    @Test
    void aSessionHasTheRoleOfItsTokenAndEndsWithIt() {
        Tokens.Issued issued = tokens.issue("Ola Sesyjna", Roles.LEGAL, null, AdminToken.CALLER);
        String session = sessions.open(issued.secret());
        with(session).get(PLANS).then().statusCode(200);
        with(session).get("/api/v1/tokens").then().statusCode(403);

        tokens.revoke(issued.token().id(), AdminToken.CALLER);

        with(session).get(PLANS).then().statusCode(401);
        assertThatThrownBy(() -> sessions.open(issued.secret())).hasFieldOrPropertyWithValue("code", "invalid-token");
    }

    @Test
    void aSessionAndATokenCannotStandInForEachOther() {
        Http.as(sessions.open(Http.ADMIN_TOKEN)).get(PLANS).then().statusCode(401);
        with(Http.ADMIN_TOKEN).get(PLANS).then().statusCode(401);
    }

    @Test
    void aSessionEndsWhenItsTimeIsUp() {
        Sessions brief = new Sessions(database, known, new AdminToken(Optional.of(Http.ADMIN_TOKEN)), Duration.ZERO);

        with(brief.open(Http.ADMIN_TOKEN)).get(PLANS).then().statusCode(401);
    }

    @Test
    void aSessionOfTheConfiguredAdminEndsWhenTheSettingChanges() {
        Sessions before = new Sessions(database, known, new AdminToken(Optional.of("leaked")), Duration.ofHours(1));
        String session = before.open("leaked");

        assertThat(before.caller(session)).contains(AdminToken.CALLER);
        assertThat(sessions.caller(session)).isEmpty();
    }

    @Test
    void aFormWithItsTokenReachesTheRouteWhole() {
        String session = sessions.open(Http.ADMIN_TOKEN);
        String token = Sessions.formToken(session);
        String note = "x".repeat(300_000);

        assertThat(List.of(
                        with(session).formParam("note", note).formParam("csrf", token),
                        with(session).multiPart("note", note).multiPart("csrf", token),
                        with(session).formParam("note", note).header("X-CSRF-Token", token)))
                .allSatisfy(request -> request.post(FORM).then().statusCode(200).body(equalTo(note)));
    }

    @Test
    void aChangeWithoutTheSessionsOwnTokenIsRefused() {
        String session = sessions.open(Http.ADMIN_TOKEN);
        String others = Sessions.formToken(sessions.open(Http.ADMIN_TOKEN));

        assertThat(List.of(
                        with(session).post(FORM),
                        with(session).formParam("csrf", others).post(FORM),
                        with(session).multiPart("csrf", "").post(FORM),
                        with(session).header("X-CSRF-Token", others).post(FORM),
                        with(session).body("{}").post("/api/v1/tokens"),
                        with(session).delete("/api/v1/tokens/1"),
                        RestAssured.given()
                                .header("Sec-Fetch-Site", "cross-site")
                                .post(BrowserSession.SIGN_IN)))
                .allSatisfy(response -> response.then().statusCode(403).body("code", equalTo("invalid-form-token")));
    }

    @Test
    void aPersonIsToldOnAPageWhyAFormWasRefused() {
        String session = sessions.open(Http.ADMIN_TOKEN);

        Response stale =
                with(session).accept("text/html").formParam("note", "a").post(FORM);
        Response huge =
                with(session).accept("text/html").body(new byte[33 << 20]).post(FORM);

        stale.then().statusCode(403).contentType("text/html").body(containsString("Nothing was changed"));
        huge.then().statusCode(413).contentType("text/html").body(containsString("33,554,432"));
    }

    @Test
    void theCookieHidesFromScriptsAndOtherSitesAndEndsOnSigningOut() {
        Response plain = signIn(RestAssured.given());
        Response proxied = signIn(RestAssured.given().header("X-Forwarded-Proto", "https"));
        String session = plain.cookie("allot_session");

        assertThat(plain.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain("Secure", Http.ADMIN_TOKEN);
        assertThat(proxied.header("Set-Cookie")).contains("Secure");
        with(session).get(PLANS).then().statusCode(200);

        with(session).formParam("csrf", Sessions.formToken(session)).post("/sign-out");

        with(session).get(PLANS).then().statusCode(401);
    }

    @ParameterizedTest
    @CsvSource({
        "application/x-www-form-urlencoded, note=%zz",
        "multipart/form-data; boundary=b, no part at all",
        "multipart/form-data; boundary=b, '--b\r\nno header\r\n\r\na\r\n--b--'"
    })
    void aFormThatCannotBeReadIsTheSendersFault(String type, String body) {
        Http.admin()
                .contentType(type)
                .config(RestAssured.config()
                        .encoderConfig(encoderConfig().encodeContentTypeAs("multipart/form-data", ContentType.TEXT)))
                .body(body)
                .post(FORM)
                .then()
                .statusCode(400);
    }

    @Test
    void aBearerNeedsNoFormToken() {
        Http.admin()
                .contentType("application/x-www-form-urlencoded")
                .formParam("note", "a")
                .post(FORM)
                .then()
                .body(equalTo("a"));
    }

    private static Response signIn(RequestSpecification browser) {
        return browser.redirects()
                .follow(false)
                .formParam("token", Http.ADMIN_TOKEN)
                .post(BrowserSession.SIGN_IN);
    }

    private static RequestSpecification with(String session) {
        return RestAssured.given().cookie("allot_session", session);
    }
}
