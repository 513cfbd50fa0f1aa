package allot.web.drafts;

import static allot.testing.Chromium.usable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import allot.testing.Chromium;
import allot.testing.Rules;
import allot.testing.Workbooks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test leaves the plan's stage 1 minimum at 21,000,000, where it found it. */
class DraftPagesIT {
    private static final String MINIMUM = "#rows-0-cells-1";
    private static final String MAXIMUM = "#rows-0-cells-2";

    @TempDir
    static Path folder;

    private static Office office;
    private static Chromium author;
    private static Chromium approver;

    @BeforeAll
    static void open() throws IOException {
        Chromium.requireInstalled();
        office = new Office(folder);
        author = office.author;
        approver = office.approver;
    }

    @AfterAll
    static void close() throws IOException {
        if (office != null) {
            office.close();
        }
    }

    @Test
    void aLawyerRaisesAThresholdAndAColleaguePublishesIt() throws IOException {
        usable(author.open("/drafts").follow("#new"))
                .click("[name=plan][value=" + Office.PLAN + "]")
                .type("#reason", "Uchwała nr 7 <WZ>")
                .follow("#start");
        usable(usable(author).type("#find", "21 000 000").enter("#find")).follow("#tables a[href$='/targets']");
        author.type(MINIMUM, "22 000 000 zł").await(MINIMUM + "-read .was");
        assertThat(usable(author).text(MINIMUM + "-read")).contains("22 000 000 zł", "21 000 000 zł");
        author.follow("#save-review");

        publishAndUndo("Uchwała nr 7 <WZ>");
    }

    @Test
    void theSameChangeGoesThroughAWorkbook() throws IOException {
        office.draft("Zmiana w Excelu");
        byte[] workbook = usable(author.follow("#files")).download("#download");

        author.upload("#file", withMinimum(workbook, "dużo")).follow("#upload");
        assertThat(usable(author).text("#errors")).contains("dużo").containsPattern("[A-Z]\\d");
        author.upload("#file", withMinimum(workbook, "22\u00a0000\u00a0000 zł")).follow("#upload");

        publishAndUndo("Zmiana w Excelu");
    }

    @Test
    void aTableGoesThroughADmnFileAndALongImpactComesAPageAtATime() throws IOException {
        IntStream.range(0, 21).forEach(i -> office.record());
        office.draft("Zmiana w DMN");
        author.follow("#files").click("details.card > summary").choose("#dmn-out", "targets");
        String dmn = new String(author.download("#download-dmn"), StandardCharsets.UTF_8);

        uploadDmn(dmn.replace("21000000", "today()"));
        assertThat(usable(author).text("#errors")).contains("today()");
        author.click("details.card > summary");
        uploadDmn(dmn.replace("21000000", "22000000"));

        assertThat(author.texts("#changes del, #changes ins")).containsExactly("21 000 000 zł", "22 000 000 zł");
        assertThat(author.await("#impact-totals").text("#impact-totals")).contains("22 z 22");
        assertThat(author.texts("#impact li")).hasSize(20);
        assertThat(author.follow("#impact-next").texts("#impact li")).hasSize(2);
        assertThat(author.has("#impact-next")).isFalse();
        assertThat(usable(author).follow("#impact-first").texts("#impact li")).hasSize(20);
    }

    @Test
    void aConflictWithALaterPublicationQuotesBothCells() {
        String late = office.draft("Spóźniony");
        author.open(late + "/tables/targets").type(MINIMUM, "20 mln").follow("#save");
        author.open(office.draft("Pierwszy") + "/tables/targets")
                .type(MINIMUM, "22 mln")
                .follow("#save-review");
        approver.open(author.path()).click("#accept").follow("#approve");

        assertThat(usable(author.open(late + "/review").follow("#update")).text(".conflict"))
                .contains("Wiersz 1 (2021-2022)", "20 000 000 zł", "22 000 000 zł", "21 000 000 zł")
                .doesNotContain(".dmn");
        assertThat(author.click("[value=DRAFT]").follow("#settle").texts("#changes del, #changes ins"))
                .containsExactly("22 000 000 zł", "20 000 000 zł");

        author.open(late + "/tables/targets").type(MINIMUM, "21 mln").follow("#save-review");
        approver.open(author.path()).click("#accept").follow("#approve");
        assertThat(office.earnedNow()).isEqualTo(179_793);
    }

    @Test
    void anAmbiguousNumberIsAskedAboutAndAGapBlocksPublishing() {
        String editor = office.draft("Luka") + "/tables/targets";
        author.open(editor).type(MINIMUM, "66.667").follow("#save");
        assertThat(usable(author).value(MINIMUM)).isEqualTo("66.667");
        assertThat(author.texts("[data-meant]")).hasSize(2).anyMatch(way -> way.contains("66 667 zł"));

        author.type(MINIMUM, "21 000 000").follow("[value='copy:0']").follow("[value='down:1']");
        author.follow("[value='remove:1']").follow("#language");
        assertThat(author.value(MAXIMUM)).isEqualTo("25,000,000\u00a0zł");
        author.follow("#language").follow("#save-review");

        assertThat(usable(author).text("#blocking")).contains("Żaden wiersz", "2023", "ten sam przypadek");
        assertThat(approver.open(author.path()).has("#approve")).isFalse();
    }

    @Test
    void twoPeopleEditingOneTableLoseNothing() {
        String editor = office.draft("We dwoje") + "/tables/targets";
        author.open(editor).type(MINIMUM, "22 000 000").type("#rows-1-cells-1", "26 000 000");
        approver.open(editor)
                .type(MINIMUM, "23,000,000")
                .type(MAXIMUM, "27,000,000")
                .follow("#save");

        assertThat(usable(author.follow("#save-review")).texts(".conflict .side"))
                .containsExactly("22 000 000 zł", "23 000 000 zł", "21 000 000 zł");
        author.click("[value=DRAFT]").follow("#settle");

        assertThat(author.texts("#changes ins")).containsExactly("22 000 000 zł", "27 000 000 zł", "26 000 000 zł");
    }

    @Test
    void anUploadsConflictIsSettledWithoutChoosingTheFileAgain() throws IOException {
        String draft = office.draft("Skoroszyt i przeglądarka");
        byte[] workbook = author.follow("#files").download("#download");
        approver.open(draft + "/tables/targets")
                .type(MINIMUM, "23 mln")
                .type(MAXIMUM, "27 mln")
                .follow("#save");

        usable(author.upload("#file", withMinimum(workbook, "22 mln")).follow("#upload"))
                .click("[value=DRAFT]")
                .follow("#settle");

        assertThat(author.texts("#changes ins")).containsExactly("22 000 000 zł", "27 000 000 zł");
    }

    @Test
    void aTextIsCorrectedByTwoPeopleAndRemoved() {
        String texts = office.draft("Aneks") + "/texts";
        author.open(texts)
                .type("#name", "Aneks nr 1")
                .type("#from", "1.03.2024")
                .click("[value='2023-2024']")
                .choose("#clause", "4.3.2")
                .follow("#add");
        author.follow("#texts tr:last-child a").type("#from", "2.03.2024");
        approver.open(texts)
                .follow("#texts tr:last-child a")
                .choose("#clause", "6.7")
                .follow("#add");

        assertThat(usable(author.follow("#add")).text("#texts tbody tr:last-child"))
                .contains("Aneks nr 1", "2 marca 2024", "6.7");
        author.driver().executeScript("window.confirm = () => true");
        assertThat(author.follow("#texts tr:last-child [value=remove]").text("#texts"))
                .doesNotContain("Aneks");
    }

    @Test
    void theApproverOfATableThatCannotBeAnalysedSaysThatTheyCheckedIt() {
        String draft = office.draft("Granice z faktów");
        String table = "/api/v1" + draft + "/tables/stage-pool";
        String dmn = office.service
                .admin()
                .get(table)
                .asString()
                .replace("&lt; minimumResult", "&lt; minimumResult, &lt; stageResult");
        office.service
                .admin()
                .contentType("application/xml")
                .body(dmn.getBytes(StandardCharsets.UTF_8))
                .put(table)
                .then()
                .statusCode(200);

        usable(approver.open(draft + "/review"))
                .driver()
                .executeScript("document.querySelector('#accept-unanalysed').required = false");

        assertThat(approver.follow("#approve").text("#errors")).contains("could not be analysed");
        assertThat(approver.click("#accept-unanalysed").follow("#approve").has("#published"))
                .isTrue();
    }

    @Test
    void theWidestTableKeepsEachRowsClauseAndButtonsInView() {
        author.open(office.draft("Szeroka") + "/tables/deadlines").width(900);

        assertThat(author.driver().executeScript("""
        const box = document.querySelector('#editor .scroll');
        const frame = box.getBoundingClientRect();
        const parts = [...box.querySelectorAll('.clause-picker, [value^=remove]')];
        return [box.scrollWidth > box.clientWidth, parts.every((part) => part.getBoundingClientRect().right <= frame.right)];
        """)).isEqualTo(List.of(true, true));
        author.width(1280);
    }

    @Test
    void readingsClausesTextsAndScenariosReachTheReview() {
        String draft = office.draft("Wszystko naraz");
        usable(author.open(draft + "/readings"))
                .click("[type=radio]:not(:checked)")
                .follow("#save");
        usable(author.open(draft + "/clauses")).follow("#clauses a");
        usable(author).type("#wording", "§ 1. <i>Brzmienie</i>").follow("#save");
        author.open(draft + "/texts").type("#name", "2024").type("#from", "31.02.2024");
        author.click("[value='2023-2024']").choose("#clause", "4.3.2").follow("#add");
        assertThat(usable(author).value("#name")).isEqualTo("2024");
        author.type("#from", "1.03.2024")
                .follow("#add")
                .choose("#table", "targets")
                .follow("#vary");
        assertThat(usable(author).texts(".editor > tbody")).hasSizeGreaterThan(2);

        usable(author.open(draft + "/try").follow("#try"))
                .type("#name-pl", "Próba")
                .follow("#keep");
        usable(author.open("/drafts/keep?decision=" + office.decision))
                .type("#name-pl", "Z rejestru")
                .click("[name=draft][value='" + draft.substring("/drafts/".length()) + "']")
                .follow("#keep");
        assertThat(usable(author).followWords("Z rejestru").text("#tried")).contains("179 793");
        assertThat(usable(author.follow("#whole")).text("main"))
                .contains("53 937")
                .doesNotContain("Wąs");

        assertThat(usable(author.open(draft + "/review")).text("#changes"))
                .contains("§ 1. <i>Brzmienie</i>", "1 marca 2024", "Próba", "Z rejestru");
        author.driver().executeScript("window.confirm = () => true");
        assertThat(author.follow("#discard").has("#discarded")).isTrue();
    }

    @Test
    void aNewPlanIsUploadedAndPublished() throws IOException {
        Path archive = folder.resolve("plan.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, String> file : Rules.fourthPlan().files().entrySet()) {
                if (file.getKey().startsWith(Rules.FOURTH_PLAN)) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        usable(author.open("/drafts/upload")).upload("#file", archive).type("#reason", "Nowy program");

        usable(approver.open(author.follow("#upload").path())).follow("#approve");

        office.service.admin().get("/api/v1/plans/" + Rules.FOURTH_PLAN).then().body("id", equalTo(Rules.FOURTH_PLAN));
    }

    /** Starts with the author on the review of a draft that raises the minimum to 22,000,000. */
    private static void publishAndUndo(String reason) throws IOException {
        assertThat(usable(author.await("#impact-totals")).text("#impact"))
                .contains("179 793", "119 862", "Małgorzata <b>Żak</b>", "−17 979");
        assertThat(author.texts("#changes del, #changes ins")).containsExactly("21 000 000 zł", "22 000 000 zł");
        assertThat(author.text("#second-person")).contains("Nie możesz zatwierdzić");

        usable(approver.open("/drafts")).followWords(reason);
        assertThat(usable(approver).text("#impact")).contains("179,793", "119,862");
        approveAsTheAuthor(approver.value("[name=revision]"));
        assertThat(author.text("#errors")).contains("druga osoba");
        assertThat(office.earnedNow()).isEqualTo(179_793);

        assertThat(usable(approver.click("#accept").follow("#approve")).text("#published"))
                .contains("Piotr Lis");
        assertThat(office.earnedNow()).isEqualTo(119_862);
        assertThat(office.replaysUnchanged()).isTrue();

        approver.followWords("History of the rules").click("#revisions li:nth-child(2) summary");
        assertThat(usable(approver).text("#revisions li")).contains(reason, "Anna Nowak", "Piotr Lis");
        assertThat(approver.download("#revisions a[download]")).startsWith('P', 'K');
        approver.type("#reason-2", "Undo").enter("#reason-2");
        author.open(approver.path()).follow("#approve");
        assertThat(office.earnedNow()).isEqualTo(179_793);
    }

    /** The author's page has no such button, so this sends what the button would. */
    private static void approveAsTheAuthor(String revision) {
        author.driver().executeScript("""
                const form = document.querySelector('#discard').form;
                window.confirm = () => true;
                form.insertAdjacentHTML('beforeend', `<input type="hidden" name="revision" value="${arguments[0]}">
                  <input type="hidden" name="accept" value="true"><button id="own" name="do" value="approve">!</button>`);
                """, revision);
        author.follow("#own");
    }

    private static void uploadDmn(String dmn) throws IOException {
        author.choose("#dmn-in", "targets")
                .upload("#dmn-file", Files.writeString(Files.createTempFile(folder, "table", ".dmn"), dmn))
                .follow("#upload-dmn");
    }

    private static Path withMinimum(byte[] workbook, String typed) throws IOException {
        byte[] edited = Workbooks.edited(
                workbook,
                book -> book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.NUMERIC && cell.getNumericCellValue() == 21_000_000) {
                        cell.setCellValue(typed);
                    }
                }))));
        return Files.write(Files.createTempFile(folder, "plan", ".xlsx"), edited);
    }
}
