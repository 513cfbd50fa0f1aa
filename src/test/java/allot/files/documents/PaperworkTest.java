package allot.files.documents;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.plan.Wording;
import allot.testing.LibreOffice;
import allot.testing.OwnPlans;
import allot.testing.Papers;
import allot.testing.Pdfs;
import allot.testing.Rules;
import allot.testing.WordFiles;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.util.XMLHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperworkTest {
    private static final Rulebook BOOK = Rules.plan("aplisens-2011");
    private static final String KIND = "allocation";

    private final ObjectNode facts = BOOK.plan().kind(KIND).example().deepCopy();
    private final List<Award> awards =
            new Decision(BOOK.decide(KIND, facts)).result().awards();
    private final Award first = awards.get(0);

    PaperworkTest() {
        facts.path("participants")
                .forEach(person -> ((ObjectNode) person)
                        .put("name", nameOf(person.path("id").asText())));
    }

    @Test
    void aTemplateSavedByLibreOfficeIsFilledAndPrints(@TempDir Path folder) throws IOException, InterruptedException {
        byte[] source = OwnPlans.resource("/documents/resolution.fodt").getBytes(StandardCharsets.UTF_8);
        byte[] docx =
                LibreOffice.converted(List.of(source), "fodt", "docx", folder).get(0);

        byte[] filled = papers(docx, Language.PL).whole().bytes();

        String text = Pdfs.text(
                LibreOffice.converted(List.of(filled), "docx", "pdf", folder).get(0));
        assertThat(text)
                .contains("Nagłówek: " + BOOK.plan().manifest().company(), "Stopka: d-1")
                .contains("Uchwała za okres " + facts.path("period").asText())
                .doesNotContain("{", "}", "[brak");
        for (Award award : awards) {
            assertThat(text)
                    .contains(
                            nameOf(award.participant()),
                            new NumberWords(Language.PL).number(BigDecimal.valueOf(award.units())));
        }
    }

    @Test
    void aPlaceholderSplitOverRunsKeepsItsFormatting() throws IOException {
        byte[] docx = WordFiles.docx(
                "<p><r><t>To {</t></r><r><rPr><b/></rPr><t>Na</t></r><proofErr/><r><t>me}, {Par</t></r><r><t>ticipant}.</t></r></p>");

        byte[] filled = papers(docx, Language.EN).of(first.participant()).bytes();

        assertThat(new String(Papers.unzipped(filled).get("word/document.xml"), StandardCharsets.UTF_8))
                .contains("<b/></rPr><t xml:space=\"preserve\">" + nameOf(first.participant()) + "</t>");
        assertThat(WordTemplate.read(filled).text())
                .endsWith("To " + nameOf(first.participant()) + ", " + first.participant() + ".");
    }

    @Test
    void theReasonIsTheAwardsOwn() {
        Decision worded = new Decision(new Decision(BOOK.decide(KIND, facts))
                .worded(new Wording(BOOK.plan(), Language.EN), People.names(facts)));

        assertThat(WordTemplate.read(papers(Papers.template("{Reason}"), Language.EN)
                                .of(first.participant())
                                .bytes())
                        .text())
                .isNotBlank()
                .isEqualTo(worded.result().awards().get(0).reason());
        assertThat(Papers.text(papers(Papers.template("{Short reason}"), Language.EN)
                        .of(first.participant())
                        .bytes()))
                .isEqualTo(Papers.text(papers(Papers.template("{Reason}"), Language.EN)
                        .of(first.participant())
                        .bytes()));
    }

    @Test
    void aPersonsPaperLeavesOutThePools() {
        Paperwork papers = papers(Papers.template("{Pools: Allocated}"), Language.EN);

        assertThat(Papers.text(papers.whole().bytes())).matches("[0-9,]+; [0-9,]+");
        assertThat(Papers.text(papers.of(first.participant()).bytes())).isEqualTo("[not given: Pools: Allocated]");
    }

    @Test
    void aValueStaysTextAndOneThatIsLackingSaysSo() {
        ((ObjectNode) People.factsOf(facts, first.participant())).put("name", "<w:b/> {Units} $1 & \\");

        assertThat(Papers.text(papers(Papers.template("{Name}; {Last day served}; {Lp.}"), Language.EN)
                        .of(first.participant())
                        .bytes()))
                .endsWith("<w:b/> {Units} $1 & \\; [not given: Last day served]; [not given: Row number]");
    }

    @Test
    void aPersonsPaperHasOnlyTheirRowsAndALetterComesOnceForEach() throws IOException {
        byte[] list = PlanDocuments.named(BOOK.plan(), "named-list").docx(Language.EN);
        String other = awards.get(awards.size() - 1).participant();

        assertThat(Papers.text(papers(list, Language.EN).of(first.participant()).bytes()))
                .contains(nameOf(first.participant()), "In all: " + Language.EN.number(first.units()))
                .doesNotContain(nameOf(other));
        assertThat(Papers.unzipped(papers(Papers.template("{Name}"), Language.EN)
                                .whole()
                                .bytes())
                        .values())
                .hasSize(facts.path("participants").size())
                .anySatisfy(paper -> assertThat(Papers.text(paper)).endsWith(nameOf(other)));
        assertRefused("unknown-participant", () -> papers(list, Language.EN).of(""));
    }

    @Test
    void whatIsUnknownOrActiveIsRefused() throws IOException {
        assertRefused("unknown-placeholder", "Did you mean {Units}?", () -> check(Papers.template("{Unitz}")));
        assertRefused("unknown-placeholder", "lists those that it has", () -> check(Papers.template("{Bank account}")));
        assertRefused("unknown-placeholder", "no pair", () -> check(Papers.template("{Units", "}")));
        assertRefused("unreadable-file", () -> check("{Units}".getBytes(StandardCharsets.UTF_8)));
        assertRefused("unreadable-file", () -> check(new byte[0]));
        assertRefused("template-has-macro", () -> check(with("word/vbaProject.bin", "<none/>")));
        assertRefused(
                "template-has-link",
                "example.org",
                () -> check(
                        with(
                                "word/_rels/styles.xml.rels",
                                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                                        + "<Relationship Id='a' Type='a/hyperlink' Target='https://example.org/' TargetMode='External'/></Relationships>")));
        assertRefused("template-has-link", "INCLUDETEXT", () -> check(field("INCLUDE", "TEXT other.docx")));
        check(field(" PA", "GE \\* MERGEFORMAT"));
    }

    @Test
    void aDamagedFileIsRefusedAndPoiRaisesNoAlarm() {
        assertRefused("unreadable-file", () -> check(with("_rels/.rels", "<Relationships")));
        assertThat(LogManager.getLogger(XMLHelper.class).isFatalEnabled()).isFalse();
    }

    private static byte[] field(String start, String rest) {
        return WordFiles.docx(
                "<p><r><fldChar fldCharType=\"begin\"/></r><r><instrText>" + start + "</instrText></r><r><instrText>"
                        + rest + "</instrText></r><r><fldChar fldCharType=\"end\"/></r></p>");
    }

    private static byte[] with(String part, String content) throws IOException {
        Map<String, byte[]> parts = Papers.unzipped(WordFiles.docx("<p/>"));
        parts.put(part, content.getBytes(StandardCharsets.UTF_8));
        return WordParts.pack(parts);
    }

    private static void check(byte[] docx) {
        Papers.uploaded("paper", KIND, docx).check(BOOK);
    }

    private static String nameOf(String id) {
        return "Żaneta " + id + "-Łoś";
    }

    private Paperwork papers(byte[] docx, Language language) {
        check(docx);
        return new Paperwork(Papers.uploaded("paper", KIND, docx), BOOK, Papers.allocation(BOOK, facts), language);
    }
}
