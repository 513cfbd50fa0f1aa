package allot.files.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.decision.Decision;
import allot.engine.decision.UsedReading;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfReportTest {
    private final Sample sample = Sample.ofFourthPlan();

    @Test
    void givesTheAwardsTheirReasonsAndWhatIdentifiesTheDecision() throws IOException {
        assertThat(Sample.textOf(sample.reports(Language.EN).report(null)))
                .contains("Allocation for 2025", "60,000 warrants", "Żaneta Przykładowa", "A: 15,000 warrants")
                .contains("60,000 × 30 ÷ 100", "pool-size/enough", "The pool follows the net profit.")
                .contains(
                        Sample.ID,
                        Sample.REFERENCE,
                        sample.book().plan().revision().id())
                .contains("5 May 2026, 00:30:00 CEST")
                .doesNotContain("Superseded", "Provisional");
    }

    @Test
    void speaksPolishInPolishNotation() throws IOException {
        assertThat(Sample.textOf(sample.reports(Language.PL).report(null)))
                .contains(
                        "Przydział za okres 2025", "60 000 warrantów", "30 września 2025", "Załącznik 2", "Strona 1 z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zażółć Gęślą-Jaźń ŻÓŁĆĘŚĄŹŃ", "=1+1 <b>%s</b> (\\) {units}", "Олена Müller"})
    void printsANameAsItWasGiven(String name) throws IOException {
        sample.person(0).put("name", name);

        assertThat(Sample.textOf(sample.reports(Language.EN).report(null))).contains(name);
    }

    @Test
    void namesALetterThatTheFontLacks() throws IOException {
        sample.person(0).put("name", "Li 李");

        assertThat(Sample.textOf(sample.reports(Language.EN).report(null))).contains("Li [U+674E]");
    }

    @Test
    void printsALetterAndItsSeparateAccentAsOne() throws IOException {
        sample.person(0).put("name", "Z\u0307aneta Da\u0328b");

        assertThat(Sample.textOf(sample.reports(Language.EN).report(null))).contains("Żaneta Dąb");
    }

    @Test
    void marksEveryPageOfADecisionThatMustNotBeReliedOn() throws IOException {
        sample.facts().put("asOf", "2025-11-03");

        assertThat(Sample.textOf(sample.reports(Language.EN, "later-one").report(null)))
                .contains("Decision later-one has replaced this one.", "as things stood on 3 November 2025")
                .containsPattern("Superseded, Provisional ?Page 1 of")
                .containsPattern("Superseded, Provisional ?Page 2 of");
    }

    @Test
    void anExtractShowsNobodyElse() throws IOException {
        sample.person(0).put("id", "other-1");
        sample.person(2).put("id", "other-2");

        Download extract = sample.reports(Language.EN).report("a");

        assertThat(Sample.textOf(extract))
                .contains("Łukasz Próbny", "18,000 warrants", "pool of 60,000 warrants")
                .doesNotContain("Żaneta", "other-1", "other-2", "15,000", "9,000", "42,000", "September")
                .doesNotContain(Sample.REFERENCE);
        assertThat(extract.disposition())
                .isEqualTo("attachment; filename=\"wisla-2025-allocation-2025-" + Sample.ID + "-a.pdf\"");
    }

    @Test
    void anExtractShowsNoSumFromWhichAnotherShareFollows() throws IOException {
        Sample sfinks = Sample.of(Rules.plan("sfinks-2018"), "allocation");

        assertThat(Sample.textOf(sfinks.reports(Language.EN).report(null))).contains("sum-of-shares");
        assertThat(Sample.textOf(sfinks.reports(Language.EN).report("p2")))
                .contains("30,026", "release/pool")
                .doesNotContain("sum-of-shares", "Żaneta");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"proceedingsOn\": \"YEAR-12-20\"}", "{\"exitOn\": \"YEAR-06-30\", \"exitGround\": \"death\"}"
            })
    void anExtractStaysTheSameWhateverBefallsAColleague(String event) throws IOException {
        Sample sfinks = Sample.of(Rules.plan("sfinks-2018"), "allocation");
        String whole = Sample.textOf(sfinks.reports(Language.EN).report(null));
        String own = Sample.textOf(sfinks.reports(Language.EN).report("p2"));

        sfinks.person(0).setAll((ObjectNode)
                Json.read(event.replace("YEAR", sfinks.facts().path("period").asText())));

        assertThat(Sample.textOf(sfinks.reports(Language.EN).report(null))).isNotEqualTo(whole);
        assertThat(Sample.textOf(sfinks.reports(Language.EN).report("p2"))).isEqualTo(own);
    }

    @Test
    void aColleaguesMissingAgreementDoesNotMakeAnExtractProvisional() throws IOException {
        Sample sfinks = Sample.of(Rules.plan("sfinks-2018"), "allocation");
        sfinks.person(0).put("agreementSigned", false);

        assertThat(Sample.textOf(sfinks.reports(Language.EN).report(null))).contains("Provisional");
        assertThat(Sample.textOf(sfinks.reports(Language.EN).report("p2"))).doesNotContain("Provisional");
    }

    @Test
    void anExtractHasTheReadingsAndTheWaitThatThePersonsOwnFactsCaused() throws IOException {
        Sample sfinks = Sample.of(Rules.plan("sfinks-2018"), "allocation");
        String day = sfinks.facts().path("period").asText() + "-12-20";
        String before = Sample.textOf(sfinks.reports(Language.EN).report("p2"));
        List<UsedReading> unrelated = new Decision(sfinks.decision()).readings();
        sfinks.person(0).put("proceedingsOn", day);
        sfinks.person(1).put("proceedingsOn", day).put("agreementSigned", false);
        List<String> caused = new Decision(sfinks.decision())
                .readings().stream()
                        .map(UsedReading::id)
                        .filter(id -> unrelated.stream()
                                .noneMatch(reading -> reading.id().equals(id)))
                        .map(id -> sfinks.book().plan().vocabulary().label(id).en())
                        .toList();

        assertThat(caused).isNotEmpty();
        assertThat(before).doesNotContain(caused).doesNotContain("Provisional");
        assertThat(Sample.textOf(sfinks.reports(Language.EN).report("p2")))
                .contains(caused)
                .contains("Provisional");
    }

    @Test
    void aNarrowColumnBreaksNoWord() throws IOException {
        Sample timetable = Sample.of(Rules.plan("sfinks-2018"), "timetable");

        assertThat(Sample.textOf(timetable.reports(Language.PL).report(null)))
                .contains("dotrzymany")
                .doesNotContainPattern("(dotrzyman|Postanowieni) ");
    }

    @Test
    void anExtractNeedsSomeoneWhoTakesPart() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> sample.reports(Language.EN).report("nobody"))
                .extracting(Refusal::code)
                .isEqualTo("unknown-participant");
    }

    @Test
    void aLongListLosesNobodyBetweenPages() throws IOException {
        ArrayNode people = sample.facts().putArray("participants");
        for (int i = 1000; i < 1250; i++) {
            people.addObject()
                    .put("id", "p" + i)
                    .put("name", "Osoba " + i)
                    .put("role", "staff")
                    .put("since", "2020-01-01")
                    .put("points", 1);
        }

        String text = Sample.textOf(sample.reports(Language.EN).report(null));

        for (int i = 1000; i < 1250; i++) {
            assertThat(text.split("Osoba " + i, -1))
                    .as("in the awards, the reasons and the facts")
                    .hasSizeGreaterThanOrEqualTo(4);
        }
    }

    @Test
    void aLargeReportOpensWithContentsAndWarningsAndTellsNoStepTwice() throws IOException {
        Sample large = new Sample(Rules.plan(Cohorts.SFINKS), "allocation", Cohorts.allocation(Cohorts.SFINKS, 1, 149));
        try (PdfReader pdf =
                new PdfReader(large.reports(Language.EN).report(null).bytes())) {
            assertThat(pdf.getNumberOfPages()).isLessThan(55);
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1))
                    .contains("Contents", "Annex 3. The clauses cited", "Warnings");
        }
    }

    @Test
    void aRightToLeftNameIsPrintedFromTheRight() throws IOException {
        String name = "דנה כהן";
        sample.person(0).put("name", name);

        // The extractor reads letters from the left.
        assertThat(Sample.textOf(sample.reports(Language.EN).report("m")))
                .contains(new StringBuilder(name).reverse())
                .doesNotContain(name);
    }
}
