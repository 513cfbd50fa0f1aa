package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;

import allot.base.Json;
import allot.files.report.Download;
import allot.plan.Revision;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** An own plan's rules change after its allocation was entered. */
record CorrectionsUnderNewRules(RegisterServer server) {
    private static final String PLAN = "/plans/revised-example";
    private static final String DECIDE = "/api/v1" + PLAN + "/decisions/allocation";
    private static final String WARNING = "supersedes-other-rules";
    private static final String GRANT = OwnPlanRegisterTest.GRANT;
    private static final String EXIT =
            GRANT.replace("'id':'bo',", "'id':'bo','exitOn':'2026-01-20','exitGround':'resignation',");
    private static final String FIRST = OwnPlans.pattern("options").replace("options-example", "revised-example") + """

            ## Examples
            | Example | For | Name | Given | Expected |
            | A grant | | Period | 2024 | |
            | | | As of | 2024-01-15 | |
            | | ada | Granted | 48 | |
            | | ada | Grant day | 2024-01-15 | |
            | | ada | Exercise price | 1 | |
            | | ada | Options | | 48 |
            """;
    private static final String HALVED =
            FIRST.replace("| sum over Month ([Vesting]) | award", "| round down ([Granted] ÷ 2) | award");

    static Revision plan() {
        return OwnPlans.book(FIRST).plan().revision();
    }

    void goThrough() {
        JsonNode allocation = server.post(DECIDE + "?register=true", GRANT, 201);
        String id = allocation.path("id").asText();
        assertThat(tried(id, EXIT).has("rulesChanged")).isFalse();

        newWordsAreNoWarning(id);
        aRuleThatOnlyTheNewFactsMeetIsWarnedOf(id);
        aReviewShowsWhatTheRegisterHas(id);
        server.publish(draft(HALVED));
        assertThat(page(id, GRANT)).contains("change these awards: Ada Example 4,800 → 2,400; bo 960 → 480");
        everyAnswerSaysWhatTheRulesChanged(id, allocation.path("revision").asText());
    }

    private void newWordsAreNoWarning(String id) {
        server.publish(draft(FIRST.replace("| Title | ", "| Title | Renamed ")));
        assertThat(page(id, EXIT)).contains("What this correction changes").doesNotContain("new-rules");
        JsonNode answer = tried(id, EXIT);
        assertThat(answer.path("rulesChanged").findValuesAsText("differs")).containsExactly("false", "false");
        assertThat(warnings(answer)).doesNotContain(WARNING);
    }

    private void aRuleThatOnlyTheNewFactsMeetIsWarnedOf(String id) {
        server.publish(draft(FIRST.replace("+ 90 days", "+ 30 days")));
        assertThat(page(id, EXIT)).contains("another answer on the facts that you have changed");
        JsonNode answer = tried(id, EXIT);
        assertThat(answer.path("rulesChanged").findValuesAsText("differs")).containsExactly("false", "true");
        assertThat(warnings(answer)).contains(WARNING);
    }

    /** The allocation was entered with a term of ten years. Seven are in force, and the drafts have twelve and ten. */
    private void aReviewShowsWhatTheRegisterHas(String id) {
        server.publish(draft(FIRST.replace("+ 10 years", "+ 7 years")));
        assertThat(page(id, GRANT)).contains("even on the old facts").doesNotContain("change these awards");

        String longer = draft(FIRST.replace("+ 10 years", "+ 12 years"));
        server.admin()
                .get(longer + "/review")
                .then()
                .body("impact.holdings.participant", contains("ada", "bo"))
                .body("impact.holdings.from", everyItem(equalTo("2034-01-16")))
                .body("impact.holdings.before.expired", contains(4800, 960));
        String page =
                server.admin().get(longer.replace("/api/v1", "") + "/review").asString();
        assertThat(page).contains("recorded under earlier rules");
        assertThat(StringUtils.substringBetween(page, "impact-holdings", "</details>"))
                .contains("the next exit or other correction", "Ada Example", "expired: 4,800");

        server.post(
                "/api/v1" + PLAN + "/decisions/exercise?register=true",
                OwnPlanRegisterTest.exercising("2025-03-20", 1000),
                201);
        server.admin().get(longer + "/review").then().body("impact.holdings.before.expired", contains(3800, 960));

        server.admin()
                .get(draft(FIRST) + "/review")
                .then()
                .body("impact.changed", equalTo(1), "impact.holdingsChanged", equalTo(0));
    }

    private void everyAnswerSaysWhatTheRulesChanged(String id, String earlier) {
        String correcting = DECIDE + "?register=true&supersedes=" + id + "&revision=";
        assertThat(server.post(correcting + earlier, EXIT, 409).path("code").asText())
                .isEqualTo("revision-not-current");
        assertThat(server.post(DECIDE + "?record=false&supersedes=nothing", EXIT, 200)
                        .has("rulesChanged"))
                .isFalse();

        JsonNode tried = tried(id, EXIT);
        JsonNode outside = server.post(DECIDE + "?record=false&supersedes=" + id, EXIT, 200);
        String line = "{'supersedes':'%s','facts':%s}".formatted(id, EXIT.replace("\n", ""));
        JsonNode batched = server.post(DECIDE + "/batch?register=true&record=false", line, 200)
                .path("decision");
        JsonNode recorded = server.post(correcting + tried.path("revision").asText(), EXIT, 201);
        String address = "/api/v1/decisions/" + recorded.path("id").asText();
        JsonNode read = Json.read(server.admin().get(address).asByteArray());

        assertThat(List.of(tried, outside, batched, recorded, read)).allSatisfy(answer -> {
            assertThat(warnings(answer)).containsOnlyOnce(WARNING);
            assertThat(answer.at("/rulesChanged/earlierRevision").asText()).isEqualTo(earlier);
            assertThat(answer.at("/rulesChanged/onOldFacts/awards").findValuesAsText("difference"))
                    .containsExactly("-2400", "-480");
        });
        assertThat(server.post(address + "/replay", "", 200).path("identical").asBoolean())
                .isTrue();
    }

    private JsonNode tried(String supersedes, String facts) {
        return server.post(DECIDE + "?register=true&record=false&supersedes=" + supersedes, facts, 200);
    }

    private String page(String supersedes, String facts) {
        return server.admin()
                .contentType("multipart/form-data")
                .multiPart("facts", facts.replace('\'', '"'))
                .multiPart("supersedes", supersedes)
                .post(PLAN + "/trial/allocation")
                .asString();
    }

    private String draft(String plan) {
        return "/api/v1/drafts/"
                + server.admin()
                        .contentType(Download.WORKBOOK)
                        .body(OwnPlans.workbook(plan))
                        .post("/api/v1/drafts?reason=Changed")
                        .path("id");
    }

    private static List<String> warnings(JsonNode answer) {
        return answer.path("warnings").findValuesAsText("code");
    }
}
