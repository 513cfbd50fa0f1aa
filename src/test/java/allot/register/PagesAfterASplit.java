package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Revision;
import allot.testing.Chromium;
import allot.testing.OwnPlans;
import allot.testing.Pdfs;
import allot.web.Links;
import java.io.IOException;
import java.util.List;

/** An administrator's pages of an own plan, after each share has become two and a half. */
record PagesAfterASplit(RegisterServer server, Chromium browser) {
    private static final String PLAN = "/plans/split-example";

    static Revision plan() {
        return OwnPlans.book(OwnPlans.optionsWithSplits().replace("options-example", "split-example"))
                .plan()
                .revision();
    }

    void goThrough() throws IOException {
        String allocation = enter("allocation", """
                {'period':'2026','asOf':'2029-01-10','participants':[
                 {'id':'anna','name':'Anna Lis','granted':4800,'grantDay':'2026-01-15','exercisePrice':'1.25'},
                 {'id':'jan','granted':4800,'grantDay':'2026-01-15','exercisePrice':'1.25','exitOn':'2027-01-20','exitGround':'resignation'},
                 {'id':'ola','granted':960,'grantDay':'2026-11-15','exercisePrice':'0.60'}]}""");
        assertThat(browser.open(allocation).has("#split-since")).isFalse();
        String split = enter("split", "{'period':'2026','asOf':'2026-09-01','newForOne':2.5}");
        assertThat(browser.open(split).has("#split-since")).isFalse();

        awardsSayWhichUnitsTheyAreIn(allocation);
        assertThat(Pdfs.text(server.admin()
                        .get("/api/v1" + allocation + "/report.pdf")
                        .asByteArray()))
                .contains("Before a share split");
        theExerciseFormHasThePresentPrice();
        aRoundShowsWhatEachHolds();
        anExitIsChangedInItsOwnForm();
    }

    private void awardsSayWhichUnitsTheyAreIn(String allocation) {
        assertThat(browser.open(allocation).text("#split-since")).contains("1 September 2026", "5 new for 2 old");
        assertThat(browser.texts("#award-list td.number"))
                .map(units -> units.replaceAll("\\s+", " "))
                .containsExactly("4,800 before the split", "1,200 before the split", "960");
        assertThat(browser.text("#award-list .why")).contains("Options: 1,200").doesNotContain("Due by then");
        assertThat(browser.barriers()).isEmpty();
        assertThat(browser.open(allocation + "/story?participant=ola").has("#split-since"))
                .isFalse();
        browser.open(allocation + "/story?participant=anna").follow("#split-since a");
        assertThat(browser.text("#holdings")).contains("12,000");
        assertThat(browser.open("/decisions?plan=split-example&participant=anna")
                        .text("#decisions"))
                .contains("before the split");
        assertThat(browser.open(allocation).follow("#correct").text("#split-since"))
                .contains("as they were on the day of each award");
    }

    private void theExerciseFormHasThePresentPrice() {
        String exercise = PLAN + "/decide/exercise?period=2026&participant=";
        assertThat(browser.open(exercise + "ola").text("#known")).doesNotContain("before the split");
        assertThat(browser.open(exercise + "anna").text("#known"))
                .containsPattern("0.50\\W+\\w* ?\\(1.25.* before the split\\)");
        browser.type("[name='/asOf']", "2027-02-01")
                .type("[name='/units']", "1000")
                .follow("#try");
        assertThat(browser.text("#result")).contains("500");
        assertThat(browser.text("#facts")).contains("0.50", "before the split");
    }

    private void aRoundShowsWhatEachHolds() {
        browser.open(PLAN + "/register/round/exercise")
                .type("[name='/asOf']", "2027-02-01")
                .follow("#fill-2026");
        assertThat(browser.text("label[for='fact-asOf']")).contains("needed here or in each row");
        assertThat(browser.texts(".row-note"))
                .map(note -> note.replace('\u00a0', ' '))
                .containsExactly(
                        "Awarded: 9,000 · Held: 3,000 (1 February 2027)",
                        "Held: 3,000 (1 February 2027)",
                        "Awarded: 960 (1 February 2027)");
        assertThat(browser.barriers()).isEmpty();
        assertThat(browser.type("[name='/participants/2/id']", "jan")
                        .texts(".row-note")
                        .get(2))
                .isEmpty();
        assertThat(browser.type("[name='/units']", "100").follow("#try").text("#tried"))
                .contains("Payment: 50");
    }

    private void anExitIsChangedInItsOwnForm() {
        browser.open(PLAN + "/register/change?participant=anna&period=2026")
                .type("[name='/asOf']", "2029-02-01")
                .type("[name='/exitOn']", "2029-01-31")
                .choose("[name='/exitGround']", "resignation")
                .follow("#try")
                .follow("#change");
        assertThat(browser.text("h1")).contains("Anna Lis");
        assertThat(browser.has("table.grid")).isFalse();
        assertThat(List.of(browser.value("[name='/asOf']"), browser.value("[name='/exitOn']")))
                .containsExactly("2029-02-01", "2029-01-31");
        assertThat(browser.type("[name='/exitOn']", "2029-01-01").follow("#try").text("#facts"))
                .contains("1 January 2029", "ola");
    }

    private String enter(String kind, String facts) {
        return Links.decision(server.post("/api/v1" + PLAN + "/decisions/" + kind + "?register=true", facts, 201)
                .path("id")
                .asText());
    }
}
