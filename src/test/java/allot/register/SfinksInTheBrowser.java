package allot.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.lessThan;

import allot.files.documents.DocumentTemplate;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.testing.Chromium;
import allot.testing.Papers;
import allot.testing.Pdfs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An administrator's year, from an allocation to the year's table. */
record SfinksInTheBrowser(RegisterServer server, Chromium browser, Path folder) {
    static final String SFINKS = "/plans/sfinks-2018";
    private static final String MARKUP = "Darek <b>Sowa</b>";

    void goThrough() throws IOException {
        enterAnEarlierAllocation();
        acceptInOneRound();
        String exercise = exercise();
        anExerciseStandsInTheWayOfAnExit(exercise);

        browser.open(SFINKS + "/register?on=2019-12-31");
        assertThat(browser.text("#used")).isEqualTo("224,000");
        assertThat(browser.barriers()).isEmpty();
        browser.followWords("2019");
        assertThat(browser.texts("#flows tbody tr"))
                .map(row -> row.replaceAll("[\\s\\u00a0]+", " "))
                .contains(
                        "Outstanding at the start 335,500 3.70 zł",
                        "Exercised 30,000 3.70 zł",
                        "Forfeited 111,500 3.70 zł");
        assertThat(browser.texts("#by-person .subtotal th")).containsExactly("Board member", "Staff");
        assertThat(browser.barriers()).isEmpty();
        assertThat(Spreadsheet.read(browser.download("#workbook")).sheets())
                .extracting(Sheet::name)
                .containsExactly("Summary", "By person", "Movements", "About");
        thePeopleCanBeLeftUngrouped();
        browser.follow(".flow-exercised a");
        assertThat(browser.text("#sum")).isEqualTo("30,000");
        browser.followWords("Subscription");
        assertThat(browser.path()).isEqualTo(exercise);

        browser.follow("#withdraw");
        assertThat(browser.text("#prospect")).contains("Celina Wróbel", "exercised: 27,958");
        browser.type("#reason", "Filed by mistake").follow("#withdraw");
        assertThat(browser.text("#withdrawn")).contains("Olga", "Filed by mistake");
        assertThat(browser.has("#correct")).isFalse();

        server.admin()
                .body(Map.of("participant", "celina"))
                .post("/api/v1/log/erasures")
                .then()
                .statusCode(lessThan(300));
        browser.open(SFINKS + "/register?on=2019-12-31");
        assertThat(browser.text("#holders")).contains("celina", MARKUP).doesNotContain("Wróbel");
    }

    private void thePeopleCanBeLeftUngrouped() throws IOException {
        assertThat(headingsByPerson()).contains("Role");
        browser.choose("#by", "none");
        assertThat(headingsByPerson()).contains("Name").doesNotContain("Role");
        browser.follow("#days button");
        assertThat(browser.texts("#by-person .subtotal th")).containsExactly("Total");
        assertThat(browser.value("#by")).isEqualTo("none");
    }

    private List<String> headingsByPerson() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(browser.download("#workbook")))) {
            return Streams.of(workbook.getSheet("By person").getRow(0))
                    .map(Object::toString)
                    .toList();
        }
    }

    private void enterAnEarlierAllocation() {
        String person =
                "{'id':'%s','name':'%s','role':'%s','since':'2010-01-01','marketPercent':%s,'nonMarketPercent':%4$s}";
        server.post(
                "/api/v1" + SFINKS + "/decisions/allocation",
                """
                {'period':'2018','asOf':'2019-05-10','participants':[%s,%s,%s],
                 'results':[{'year':2017,'averagePrice':3},{'year':2018,'averagePrice':4.5,'ebitda':26000000}]}""".formatted(
                                person.formatted("anna", "Anna Lis", "board-member", 100),
                                person.formatted("celina", "Celina Wróbel", "staff", 50),
                                person.formatted("darek", MARKUP, "staff", 30)),
                201);
        browser.open(SFINKS + "/register");
        assertThat(browser.has("#empty")).isTrue();
        browser.followWords("Enter it").follow("#try").follow("#record");
        assertThat(browser.text("#moves")).contains("Movements: 12");
        String entered = browser.path();
        browser.follow("#correct").follow("[value='remove:/participants/1']").follow("#try");
        assertThat(browser.text("#left-out")).contains("leaves out: Celina Wróbel");
        assertThat(browser.follow("#keep").has("#left-out")).isFalse();
        assertThat(browser.text("#prospect")).contains("Nobody's holdings change");
        browser.open(entered).follow("#register");
        assertThat(browser.has("#outside")).isFalse();
    }

    private void acceptInOneRound() throws IOException {
        browser.follow("#round-acceptance").follow("#fill-2018");
        assertThat(browser.texts("table.grid tbody tr")).hasSize(6);
        Path list = Files.writeString(folder.resolve("acceptances.csv"), """
                Participant,Pool,Warrants accepted
                anna,Market A,
                anna,Non-market A,37611
                celina,Market B,
                celina,Non-market B,
                darek,Market B,0
                nobody,Market B,
                """);
        browser.choose("[name='/period']", "2018")
                .type("[name='/asOf']", "2019-06-07")
                .type("[name='/receivedOn']", "2019-06-03");
        browser.upload("#file", list).follow("#import").follow("#try");
        assertThat(browser.text("#tried")).contains("There is no participant \"nobody\"");
        assertThat(browser.has("#enter")).isFalse();
        assertThat(browser.barriers()).isEmpty();
        Path doubtful = Files.writeString(folder.resolve("doubtful.csv"), """
                Participant,Name,Pool
                anna,LIS Anna,Market A
                anna,,Market A
                celina,Anna Lis,Market B
                """);
        browser.upload("#file", doubtful).follow("#import").follow("#try");
        assertThat(browser.texts("#tried tbody tr"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("allowed"),
                        row -> assertThat(row).contains("Together with the rows above"),
                        row -> assertThat(row).contains("celina is Celina Wróbel"));
        browser.upload("#file", list).follow("#import");
        browser.follow("[value='remove:/participants/5']").follow("#try").follow("#enter");
        assertThat(browser.texts("#entered tbody a"))
                .containsExactly("Anna Lis", "Anna Lis", "Celina Wróbel", "Celina Wróbel", MARKUP);
        server.post(
                "/api/v1" + SFINKS + "/decisions/acceptance?register=true",
                "{'participant':'darek','period':'2018','pool':'non-market-b','asOf':'2019-06-07','receivedOn':'2019-06-03','units':0}",
                201);
    }

    private String exercise() throws IOException {
        browser.open(SFINKS + "/decide/subscription")
                .choose("#key-participant", "celina")
                .follow("#go-on");
        assertThat(browser.text("#known")).contains("93,194");
        browser.type("[name='/asOf']", "2019-06-10")
                .type("[name='/units']", "30000")
                .type("[name='/paid']", "111000")
                .follow("#try");
        assertThat(browser.barriers()).isEmpty();
        browser.follow("#record");
        String exercise = browser.path();
        assertThat(noticeOf(exercise)).contains("Celina Wróbel subscribes for thirty thousand");
        assertThat(browser.text("h1")).contains("Celina Wróbel");
        browser.follow("#register");
        assertThat(browser.text("#history")).contains("27,958 held → exercised", "63,194 held → expired");
        assertThat(browser.barriers()).isEmpty();
        assertThat(Pdfs.text(browser.download("#statement")))
                .contains("Celina Wróbel", "27,958")
                .doesNotContain("Anna", "anna", "Sowa");
        return exercise;
    }

    private String noticeOf(String decision) {
        String author = server.token(Map.of("name", "Lena", "role", "legal"));
        String draft = "/api/v1/drafts/"
                + server.as(author)
                        .body(Map.of("reason", "A notice"))
                        .post("/api/v1" + SFINKS + "/drafts")
                        .path("id");
        server.as(author)
                .contentType(DocumentTemplate.MEDIA_TYPE)
                .body(Papers.template("{Name} subscribes for {Shares in words}"))
                .put(draft + "/documents/notice?kind=subscription")
                .then()
                .statusCode(200);
        server.publish(draft);
        return Papers.text(server.as(author)
                .get("/api/v1" + decision + "/documents/notice")
                .asByteArray());
    }

    private void anExerciseStandsInTheWayOfAnExit(String exercise) {
        browser.followWords("Record an exit or another change: 2018");
        assertThat(browser.value("[name='/asOf']")).isEmpty();
        assertThat(browser.text("#fact-asOf-meaning")).contains("usually today", "nor before 10 May 2019");
        browser.type("[name='/asOf']", "2019-08-01")
                .choose("[name='/exitGround']", "disciplinary")
                .follow("#try");
        assertThat(browser.text("#errors")).contains("Last day served");
        browser.type("[name='/exitOn']", "2018-05-20").follow("#try");
        assertThat(browser.text("#conflicts")).contains("Subscription, Celina Wróbel, 10 June 2019");
        assertThat(browser.has("#conflicts a[href='" + exercise + "']")).isTrue();
        assertThat(browser.has("#record")).isFalse();
    }
}
