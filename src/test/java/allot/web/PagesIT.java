package allot.web;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Http;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the pages answer to a bearer token, and to requests that no link or button makes. */
class PagesIT {

    @RegisterExtension
    static final Site SITE = new Site();

    private static final String TRIAL = Site.PLAN + "/trial/allocation";

    @Test
    void aSystemSeesOnlyItsOwnDecisions() {
        String payroll = SITE.token("payroll", "system");
        String own = SITE.record(payroll, Site.facts("own", "Olga Własna"));
        String other = SITE.record(Http.ADMIN_TOKEN, Site.facts("other", "Olga Cudza"));

        assertThat(page(payroll, own, 200)).contains("Olga Własna");
        assertThat(page(payroll, "/", 200)).contains(own).doesNotContain(other);
        assertThat(page(payroll, "/decisions?participant=olga", 200))
                .contains("Własna")
                .doesNotContain("Cudza");
        for (String part : List.of("", "/story?participant=other", "/what-if", "/replay", "/readings")) {
            page(payroll, other + part, 404);
        }
        page(payroll, Site.PLAN + "/decide/allocation?from=" + other.substring("/decisions/".length()), 404);
    }

    @Test
    void aNameFindsEveryNamesakeAndNoPageRepeatsOne() {
        ObjectNode crowd = Site.facts("k0", "Jan Kowalski");
        for (int i = 1; i < 30; i++) {
            ObjectNode namesake = crowd.withObject("/participants/2").deepCopy();
            crowd.withArray("participants").add(namesake.put("id", "k" + i));
        }
        String older = SITE.record(Http.ADMIN_TOKEN, Site.facts("k-old", "Jan Kowalski"));
        String newer = SITE.record(Http.ADMIN_TOKEN, crowd);

        String first = page(Http.ADMIN_TOKEN, "/decisions?participant=kowalski", 200);
        assertThat(first).contains(newer + "/story?participant=k29").doesNotContain(older);
        String next = StringUtils.substringBetween(first, "id=\"older\" href=\"", "\"");
        assertThat(page(Http.ADMIN_TOKEN, next.replace("&amp;", "&"), 200))
                .contains(older)
                .doesNotContain(newer);
    }

    @Test
    void aSecondClickRecordsNothingMore() {
        String revision = Rules.fourthPlan().id();
        String first = record(revision, "one-click").statusCode(303).extract().header("Location");
        record(revision, "one-click").statusCode(303).header("Location", first);
    }

    @Test
    void aTrialUnderRulesThatHaveSinceChangedIsShownAgainAndNotRecorded() {
        long before = SITE.entries();
        assertThat(record("0".repeat(64), "stale").statusCode(409).extract().asString())
                .contains("The rules have changed", "9,000", "value=\"RN 7\"");
        assertThat(SITE.entries()).isEqualTo(before);
    }

    @Test
    void usageTellsTheRulesThatFiredFromThoseThatNeverDid() {
        String decision = SITE.record(Http.ADMIN_TOKEN, Site.facts("b", "Barbara Liczona"));
        String[] halves = page(Http.ADMIN_TOKEN, Site.PLAN + "/usage", 200).split("Rules that have never fired", 2);
        assertThat(halves[0]).contains("Size of the pool, row 2").doesNotContain("Size of the pool, row 1");
        assertThat(halves[1]).contains("Size of the pool, row 1").doesNotContain("Size of the pool, row 2");
        assertThat(page(Http.ADMIN_TOKEN, "/decisions?participant=b&rule=pro-rata/cut", 200))
                .contains(decision);
        assertThat(page(Http.ADMIN_TOKEN, "/decisions?participant=a&rule=pro-rata/cut", 200))
                .doesNotContain(decision);
    }

    @ParameterizedTest
    @CsvSource({
        "/nowhere, 404, unknown-route",
        "/plans/none, 404, unknown-plan",
        "/plans/wisla-2025/decide/none, 404, unknown-kind",
        "/plans/wisla-2025/trial/allocation?scenario=99999999999, 404, unknown-scenario",
        "/decisions/none, 404, unknown-decision",
        "/decisions?after=x, 400, invalid-parameter"
    })
    void aWrongAddressGetsAPageThatSaysWhy(String address, int status, String code) {
        assertThat(page(Http.ADMIN_TOKEN, address, status)).contains("id=\"problem\"", code);
    }

    private static ValidatableResponse record(String revision, String key) {
        return SITE.service()
                .admin()
                .redirects()
                .follow(false)
                .contentType("multipart/form-data")
                .multiPart("facts", Site.facts("b", "Beata").toString().replaceAll("[^ -~]", ""))
                .multiPart("revision", revision)
                .multiPart("key", key)
                .multiPart("reference", "RN 7")
                .post(TRIAL + "/record")
                .then();
    }

    private static String page(String token, String address, int status) {
        return SITE.service()
                .as(token)
                .get(address)
                .then()
                .statusCode(status)
                .contentType("text/html")
                .extract()
                .asString();
    }
}
