package allot.files.regulation;

import static allot.testing.WordFiles.docx;
import static allot.testing.WordFiles.paragraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Refusal;
import allot.files.regulation.WordText.Caveat;
import allot.testing.OwnPlans;
import allot.testing.WordFiles;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordTextTest {
    private static String cells(String... texts) {
        return Stream.of(texts)
                .map(text -> "<tc>" + paragraph(0, 0, text) + "</tc>")
                .collect(Collectors.joining());
    }

    private static String refusal(byte[] file) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> WordText.read(file));
        return refusal.faults().isEmpty()
                ? refusal.detail().en()
                : refusal.faults().get(0).message().en();
    }

    @Test
    void paragraphsGetTheNumbersThatWordShows() {
        WordText word = WordText.read(docx("<p><pPr><pStyle val=\"Spistreci1\"/></pPr><r><t>§ 1 Pool 2</t></r></p>"
                + paragraph(1, 0, "Pool") + paragraph(1, 1, "One") + paragraph(1, 2, "first")
                + paragraph(1, 2, "second")
                + paragraph(1, 3, "deep") + paragraph(1, 4, "bullet")
                + "<p><pPr><pStyle val=\"Point\"/></pPr><r><t>By style</t></r></p>"
                + paragraph(1, 2, "again") + paragraph(2, 1, "Restarted") + paragraph(2, 1, "On")
                + paragraph(1, 0, "Leavers") + paragraph(1, 1, "One")));

        assertThat(word.text().lines())
                .containsExactly(
                        "§ 1 Pool",
                        "1. One",
                        "a) first",
                        "b) second",
                        "1.b.IV deep",
                        "– bullet",
                        "2. By style",
                        "a) again",
                        "1. Restarted",
                        "2. On",
                        "§ 2 Leavers",
                        "1. One");
        assertThat(word.caveats()).isEmpty();
    }

    @Test
    void trackedChangesAreReadAsAccepted() {
        WordText word = WordText.read(docx("""
                <p><pPr><pStyle val="Point"/><rPr><del/></rPr></pPr><del><r><delText>Struck out</delText></r></del></p>
                <p><pPr><pStyle val="Point"/></pPr><r><t>At most </t></r><del><r><delText>10</delText></r></del>
                  <ins><r><t>15</t></r></ins><moveFrom><r><t> moved</t></r></moveFrom><r><t>%</t></r></p>
                <tbl><tr><trPr><del/></trPr><tc><p><r><t>Gone</t></r></p></tc></tr></tbl>
                """));

        assertThat(word.text()).isEqualTo("1. At most 15%");
        assertThat(word.caveats()).containsExactly(Caveat.TRACKED_CHANGES);
    }

    @Test
    void whatIsNotReadIsSaid() {
        WordText word = WordText.read(docx("""
                <p><r><t>See § 10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r><r><footnoteReference/></r>
                  <r><rPr><vanish/></rPr><t>secret</t></r><r><instrText>REF x</instrText></r>
                  <r><rPr><position val="8"/><sz val="19"/></rPr><t>2</t></r><hyperlink><r><t> and </t></r></hyperlink><oMath><r><t>ab</t></r></oMath></p>
                """));

        assertThat(word.text()).isEqualTo("See § 10¹² and […]");
        assertThat(word.caveats()).containsExactly(Caveat.FOOTNOTES, Caveat.DRAWINGS, Caveat.HIDDEN_TEXT);
    }

    @Test
    void aTableOfFiguresStaysInItsClauseAndOneThatLaysOutClausesIsSplit() {
        String text = WordText.read(docx(paragraph(1, 0, "Pool") + "<tbl><tr>" + cells("1.", "2026", "100")
                        + "</tr><tr>" + cells("2.", "2027", "200") + "</tr><tr>" + cells("§ 2", "Leavers get nothing.")
                        + "</tr></tbl>"))
                .text();

        assertThat(ClauseSplitter.split(text, 9))
                .extracting(Passage::text)
                .containsExactly("Pool\n1. | 2026 | 100\n2. | 2027 | 200", "Leavers get nothing.");
    }

    @Test
    void anyOtherFileIsRefusedWithWhatToDo() {
        assertThat(refusal("%PDF-1.7 and so on".getBytes(StandardCharsets.UTF_8)))
                .contains("PDF");
        assertThat(Stream.of(
                        new byte[0],
                        Arrays.copyOf(docx(""), 300),
                        WordFiles.zip(Map.of("a.txt", "a")),
                        OwnPlans.workbook(OwnPlans.pattern("options")),
                        docx("<p>"),
                        docx("<sdt>".repeat(500) + "</sdt>".repeat(500))))
                .allSatisfy(file -> assertThat(refusal(file)).contains("not a Word document"));
    }

    @Test
    void aFileThatUnpacksToTooMuchIsRefused() {
        assertThat(refusal(WordFiles.zip(Map.of("word/document.xml", " ".repeat(41 * 1024 * 1024)))))
                .contains("bytes when unpacked");
        assertThat(refusal(docx("<p/>".repeat(800_000)))).contains("800,000 elements");
    }
}
