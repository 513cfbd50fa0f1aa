package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.decisions.Decided;
import allot.decisions.Recorded;
import allot.files.documents.Paperwork;
import allot.files.report.Provenance;
import allot.files.report.Reports;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import allot.testing.Pdfs;
import allot.testing.Programme;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.stream.Streams;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ada's options were granted before a split, and Bo's after it. */
class PapersAfterASplitTest {
    private static final String NOTICE = "Before a share split";
    private static final String SPLIT = "On 1 September 2026, the shares are split: 5 new for 2 old.";

    private static Programme options;
    private static Recorded allocation;

    @BeforeAll
    static void split(@TempDir Path data) {
        options = Programme.of(OwnPlans.book(OwnPlans.optionsWithSplits()), data);
        allocation = options.enter("allocation", """
                {'period':'2026','asOf':'2026-12-01','participants':[
                 {'id':'ada','granted':4800,'grantDay':'2025-01-15','exercisePrice':'1.25'},
                 {'id':'bo','granted':960,'grantDay':'2026-11-15','exercisePrice':'0.60'}]}""");
        options.enter("split", "{'period':'2026','asOf':'2026-09-01','newForOne':2.5}");
    }

    @AfterAll
    static void close() {
        options.close();
    }

    @Test
    void aReportSaysSoUnlessItsPersonCameAfter() throws IOException {
        assertThat(pdf(allocation, null)).contains(NOTICE, SPLIT);
        assertThat(pdf(allocation, "ada")).contains(NOTICE, SPLIT);
        assertThat(pdf(allocation, "bo")).doesNotContain(NOTICE);
    }

    @Test
    void anActIsFromBeforeASplitByItsOwnDay() throws IOException {
        String exercise = "{'period':'2026','participant':'ada','units':10,'asOf':'%s'}";

        assertThat(pdf(options.enter("exercise", exercise.formatted("2026-08-31")), null))
                .contains(NOTICE);
        assertThat(pdf(options.enter("exercise", exercise.formatted("2026-09-01")), null))
                .doesNotContain(NOTICE);
    }

    @Test
    void aWorkbookSaysSoInEachRowThatItConcerns() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(
                new ByteArrayInputStream(reports(allocation).workbook().bytes()))) {
            assertThat(cells(workbook.getSheetAt(0).getRow(1))).contains("ada", NOTICE);
            assertThat(cells(workbook.getSheetAt(0).getRow(2))).contains("bo").doesNotContain(NOTICE);
            assertThat(cells(workbook.getSheet("Decision").getRow(1)).get(1)).contains(SPLIT);
        }
    }

    @Test
    void aLetterSaysSoAtItsTop() {
        assertThat(letter("ada", Language.EN)).startsWith(NOTICE + ". " + SPLIT).endsWith("ada gets 4,800");
        assertThat(letter("ada", Language.PL)).startsWith("Przed podziałem akcji. W dniu 1 września 2026");
        assertThat(letter("bo", Language.EN)).isEqualTo("bo gets 960");
    }

    private static List<String> cells(Iterable<?> row) {
        return Streams.of(row).map(Object::toString).toList();
    }

    private static String letter(String participant, Language language) {
        Decided decided = allocation.decided();
        Paperwork papers = new Paperwork(
                Papers.uploaded("letter", "allocation", Papers.template("{Participant} gets {Units}")),
                decided.book(),
                new Paperwork.Source(decided.book(), decided.facts(), decided.view(), provenance()),
                language);
        return Papers.text(papers.of(participant).bytes());
    }

    private static String pdf(Recorded recorded, @Nullable String participant) throws IOException {
        return Pdfs.text(reports(recorded).report(participant).bytes());
    }

    private static Reports reports(Recorded recorded) {
        Decided decided = recorded.decided();
        return new Reports(decided.book(), Language.EN, provenance(), decided.decision(), decided.facts());
    }

    private static Provenance provenance() {
        return new Provenance(
                "d-1",
                Instant.EPOCH,
                "Anna",
                "ab",
                null,
                null,
                null,
                "d-1",
                false,
                options.log().register().splits("options-example"));
    }
}
