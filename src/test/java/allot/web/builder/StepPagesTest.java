package allot.web.builder;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Drafts;
import allot.authoring.merge.ConflictSide;
import allot.authoring.steps.Building;
import allot.testing.Authoring;
import allot.testing.ConflictPage;
import allot.testing.Http;
import allot.testing.OpenedForm;
import allot.testing.OwnPlans;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Steps page without script: two lawyers at once, bad input, and a reader. */
@QuarkusTest
class StepPagesTest {
    @Inject
    Drafts drafts;

    private String draft;
    private String steps;

    @BeforeEach
    void start() {
        draft = drafts.upload(
                        OwnPlans.workbook(OwnPlans.resource("/starter-plan/en.md")), "To be built on", Authoring.AUTHOR)
                .id();
        steps = "/drafts/" + draft + "/steps";
    }

    @AfterEach
    void discard() {
        drafts.discard(draft, Authoring.AUTHOR);
    }

    @Test
    void checkingShowsTheNewValuesAndSavesNothing() {
        String before = drafts.get(draft).revision();

        Response checked = open("?edit=step-warrants")
                .with("formula", "the least of (17,500; round down ([Share]))")
                .press("check", admin());

        assertThat(checked.statusCode()).isEqualTo(200);
        assertThat(checked.asString()).contains("35,000", "the least of (17,500; round down ([Share]))");
        assertThat(drafts.get(draft).revision()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"DRAFT, 60", "CURRENT, 45"})
    void aConflictIsSettledOnTheSharedPageAndAllElseIsKept(ConflictSide side, int days) {
        OpenedForm form = open("?edit=step-acceptby");
        form.with("formula", "[Resolved on] + 45 days").with("clause", "6").press("save", admin());
        OpenedForm mine = form.with("formula", "[Resolved on] + 60 days").with("name", "Answer by");

        assertThat(mine.press("check", admin()).statusCode()).isEqualTo(200);
        ConflictPage conflict = ConflictPage.of(mine.press("save", admin()));
        assertThat(conflict.shown()).contains("Accept by: Formula", "+ 30 days", "+ 45 days", "+ 60 days");
        conflict.keepAll(side);

        assertThat(open("?edit=step-acceptby").fields())
                .containsEntry("formula", "[Resolved on] + " + days + " days")
                .containsEntry("name", "Answer by")
                .containsEntry("clause", "6");
    }

    @Test
    void aPercentageWithoutItsSignIsPointedOutAsItIsTyped() {
        assertThat(open("?add=step")
                        .with("type", "flag")
                        .with("forEach", "years")
                        .with("name", "Met")
                        .with("formula", "[Achievement] >= 80")
                        .press("check", admin())
                        .asString())
                .contains("so it means 8,000%");
    }

    @Test
    void aFactsKindIsAskedOpenlyOnceThePlanHasTwo() {
        open("?add=step&kind=Waiver")
                .with("decision", "Waiver")
                .with("type", "flag")
                .with("name", "Late")
                .with("clause", "7")
                .with("formula", "[As of] > 2030-01-01")
                .press("save", admin());

        String facts = admin().get("/drafts/" + draft + "/facts").asString();

        assertThat(facts.replaceAll("(?s)<details.*?</details>", "")).contains("name=\"decision\" value=\"Waiver\"");
    }

    @Test
    void aStepThatAColleagueRemovedCanBePutBackBeforeThoseThatUseIt() {
        OpenedForm used = open("?edit=step-pointsofthepool");
        used.press("remove", admin());
        assertThat(building().faults()).isNotEmpty();

        ConflictPage conflict = ConflictPage.of(used.with("sentence", "Mine.").press("save", admin()));
        assertThat(conflict.shown()).contains("Sentence: Mine.");
        conflict.keepAll(ConflictSide.DRAFT);

        assertThat(open("?edit=step-pointsofthepool").fields()).containsEntry("sentence", "Mine.");
        assertThat(building().faults()).isEmpty();
    }

    @Test
    void aStepThatAColleagueChangedIsRemovedOnlyByChoice() {
        OpenedForm form = open("?edit=step-acceptby");
        form.with("clause", "6").press("save", admin());

        ConflictPage.of(form.press("remove", admin())).keepAll(ConflictSide.CURRENT);

        assertThat(open("?edit=step-acceptby").fields()).containsEntry("clause", "6");
    }

    @ParameterizedTest
    @CsvSource({"settings, company", "facts?edit=fact-points, meaning"})
    void theOtherFormsMeetTheSamePage(String address, String field) {
        String page = "/drafts/" + draft + "/" + address;
        OpenedForm form = OpenedForm.in(admin().get(page).asString());
        form.with(field, "Theirs").press("save", admin());

        ConflictPage.of(form.with(field, "Mine").press("save", admin())).keepAll(ConflictSide.DRAFT);

        assertThat(OpenedForm.in(admin().get(page).asString()).fields()).containsEntry(field, "Mine");
    }

    @Test
    void anOpenPointIsAddedOnItsOwnPage() {
        OpenedForm form = OpenedForm.in(
                        admin().get("/drafts/" + draft + "/open-point").asString())
                .with("name", "Part <b>months")
                .with("choices", "full; begun")
                .with("clause", "6");

        Response unread = form.press("save", admin());
        assertThat(unread.statusCode()).isEqualTo(422);
        assertThat(unread.asString()).contains("Say which of the choices", "value=\"full; begun\"");
        assertThat(form.with("reading", "begun").press("save", admin()).statusCode())
                .isEqualTo(303);

        assertThat(admin().get("/drafts/" + draft + "/readings").asString())
                .contains("[Part &lt;b&gt;months] = &quot;begun&quot;");
    }

    @Test
    void aClauseThatCameWithItsSectionSignGetsNoSecond() {
        admin().body(Map.of("summary", Map.of("en", "Added.", "pl", "Dodane.")))
                .put("/api/v1/drafts/" + draft + "/clauses/§ 10a")
                .then()
                .statusCode(200);
        open("?edit=step-acceptby").with("clause", "§ 10a").press("save", admin());

        for (String page : List.of(steps, "/drafts/" + draft + "/clauses")) {
            assertThat(admin().get(page).asString()).contains(">10a<").doesNotContainPattern("class=\"clause\"[^>]*>§");
        }
    }

    @Test
    void cellsAreJoinedWithAColleaguesRowsAndRenames() {
        OpenedForm mine = open("?table=step-thisyear");
        List<String> tranches = mine.fields().keySet().stream()
                .filter(field -> field.endsWith("/tranche"))
                .toList();
        mine.with(tranches.get(0), "90,000").with("title", "Tranches").press("add-row:", admin());
        open("?edit=step-tranche").with("name", "Yearly pool").press("save", admin());

        assertThat(mine.with(tranches.get(1), "80,000").press("save", admin()).statusCode())
                .isEqualTo(303);

        assertThat(building().rows("tranches"))
                .containsExactly("2026|2026|90,000", "2027|2027|80,000", "2028|2028|100,000", "||");
    }

    @Test
    void aColumnThatWasTypedIsAddedByAnyButtonThatSaves() {
        open("?table=step-thisyear")
                .with("name", "Reserve")
                .with("type", "count")
                .press("save", admin());

        assertThat(open("?edit=step-reserve").fields()).containsEntry("formula", "table: Years");
    }

    @Test
    void whatWasTypedInARowThatAColleagueRemovedCanBePutBack() {
        OpenedForm mine = open("?table=step-thisyear");
        String cell = mine.fields().keySet().stream()
                .filter(field -> field.endsWith("/tranche"))
                .findFirst()
                .orElseThrow();
        mine.press("remove-row:" + cell.split("/", -1)[1], admin());

        Response clash = mine.with(cell, "77,777").press("save", admin());

        assertThat(mine.with(cell, "77,777").press("check", admin()).asString()).contains("77,777");
        ConflictPage conflict = ConflictPage.of(clash);
        assertThat(conflict.shown()).contains("Row 1", "Tranche: 77,777");
        conflict.keepAll(ConflictSide.DRAFT);
        assertThat(building().rows("years")).hasSize(3).startsWith("2026|2026|77,777");
    }

    @Test
    void anyTextInAnyFieldIsKeptOrRefusedWithItsCause() {
        List<String> texts = List.of("", "<b>[x</b> {y} \"", ";", "table: Years", "list", "[Warrants]");
        SoftAssertions all = new SoftAssertions();
        for (String opened : List.of("?edit=step-share", "?edit=step-pool")) {
            OpenedForm form = open(opened);
            for (String field : form.fields().keySet().stream()
                    .filter(name -> !name.endsWith("Translated"))
                    .toList()) {
                for (String text : texts) {
                    Response answer = form.with(field, text).press("check", admin());
                    all.assertThat(answer.statusCode())
                            .as("%s %s=%s", opened, field, text)
                            .isIn(200, 422);
                    all.assertThat(answer.asString().contains("id=\"entry-form\"")
                                    && !answer.asString().contains("<b>[x"))
                            .as("%s %s=%s", opened, field, text)
                            .isTrue();
                }
            }
        }
        all.assertAll();
    }

    @Test
    void complianceSeesTheValuesAndNoForm() {
        String page = Http.as(Http.token("Reader of steps", "compliance"))
                .get(steps + "?edit=step-warrants")
                .asString();

        assertThat(page).contains("32,500").doesNotContain("entry-form", "add-formula");
    }

    private OpenedForm open(String query) {
        return OpenedForm.in(admin().get(steps + query).asString());
    }

    private Building building() {
        return new Building(drafts.book(drafts.get(draft)).plan());
    }
}
