package allot.files.imports.roster;

import static allot.files.imports.roster.Rosters.HEADER;
import static allot.files.imports.roster.Rosters.codes;
import static allot.files.imports.roster.Rosters.read;
import static allot.files.imports.roster.Rosters.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.files.imports.Misread;
import allot.files.plans.PlanWorkbookReader;
import allot.files.plans.StarterWorkbook;
import allot.plan.Plan;
import allot.testing.Rules;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisreadRostersTest {
    private static final String ANNA = "a;staff;2010-01-01;10";
    private static final String ARTIFEX = "artifex-mundi-2021";

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            roster-serial-1904.xlsx            ~ since       ~ 2011-09-30 2011-09-30 2011-09-30  ~ ''
            roster-serial-1904.ods             ~ since       ~ 2011-09-30 2011-09-30 2011-09-30  ~ ''
            roster-1900-agreement.csv          ~ agreementOn ~ 2021-05-20                        ~ placeholder-days
            roster-zero-date.xlsx              ~ exitOn      ~ ''                                ~ placeholder-days
            roster-zero-date.ods               ~ exitOn      ~ ''                                ~ placeholder-days
            roster-9999.csv                    ~ exitOn      ~ ''                                ~ placeholder-days
            roster-padded-ids.xlsx             ~ id          ~ 00007 P0012 00-345                ~ ''
            roster-padded-ids.ods              ~ id          ~ 00007 P0012 00-345                ~ ''
            roster-formula-ids.csv             ~ id          ~ 00101 00102                       ~ ''
            roster-id-case.csv                 ~ id          ~ P01 p01                           ~ similar-ids
            roster-mojibake.csv                ~ id          ~ 101                               ~ garbled-text
            roster-cp1252.csv                  ~ id          ~ 101 102                           ~ encoding-guessed
            roster-windows-1251.csv            ~ id          ~ p1                                ~ encoding-guessed
            roster-exit-wording.csv            ~ exitGround  ~ agreement disciplinary agreement  ~ ''
            roster-date-with-milliseconds.xlsx ~ since       ~ 2008-01-01                        ~ ''
            roster-part-name-case.xlsx         ~ exitOn      ~ 2011-03-03                        ~ hidden-columns
            """)
    void readsWhatTheSheetShows(String file, String fact, String values, String warnings) {
        Roster roster = sample(file);

        assertThat(String.join(" ", roster.participants().findValuesAsText(fact)))
                .isEqualTo(values);
        assertThat(String.join(" ", codes(roster.notes()))).isEqualTo(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            roster-struck-value.xlsx    ~ E3             ~ struck out
            roster-struck-value.ods     ~ E3             ~ struck out
            roster-struck-row.xlsx      ~ A3 B3 C3 D3 E3 ~ struck out
            roster-struck-row.ods       ~ A3 B3 C3 D3 E3 ~ struck out
            roster-absence-in-hours.csv ~ F1             ~ godz.
            roster-formula-zero.xlsx    ~ E3             ~ formula without its result
            roster-pesel-scientific.csv ~ A2 A3          ~ took for a number
            """)
    void refusesByCell(String file, String cells, String cause) {
        Refusal refusal = refusal(() -> sample(file));

        assertThat(refusal.faults().stream().map(Refusal.Fault::pointer).collect(Collectors.joining(" ")))
                .isEqualTo(cells);
        assertThat(refusal.detail().en()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1970-01-01",
                "01.01.1900",
                "1/0/1900",
                "12/31/9999",
                "99991231",
                "0000-00-00",
                "0",
                "25569",
                "1899-12-30T00:00:00",
                "1 Jan 1900",
                "1753-01-01 00:00:00.000",
                "31.12.4712"
            })
    void aPlaceholderIsNoDay(String typed) {
        Roster roster = read(HEADER + ";exitOn", ANNA + ";" + typed);

        assertThat(roster.participants().get(0).has("exitOn")).isFalse();
        assertThat(codes(roster.notes())).containsExactly("placeholder-days");
        assertThat(refusal(() -> read(HEADER, "a;staff;" + typed + ";1"))
                        .detail()
                        .en())
                .contains("a day is required");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Nieobecność (h)                 ~ 160
            Absence [hours]                 ~ 160
            Nieobecność (%)                 ~ 12
            Nieobecność (miesiące)          ~ 2
            Nieobecność (dni kalendarzowe)  ~ 28
            Nieobecność                     ~ 160 godz.
            Akcje (EUR)                     ~ 5
            Akcje €                         ~ 5
            Akcje ('000)                    ~ 5
            """)
    void refusesAUnitThatCannotBeConverted(String header, String typed) {
        assertThat(refusal(() -> artifex(("id;role;" + header + "\na;staff;" + typed).getBytes(UTF_8)))
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.pointer()).startsWith("C"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0\" h\"", "[h]:mm", "0\\ \"godz.\"", "0%", "#,##0\\ [$€-407]", "0\" tys.\""})
    void refusesSuchAUnitInANumberFormat(String format) {
        for (Workbooks workbooks : Workbooks.values()) {
            byte[] file = workbooks.of(
                    List.of(List.of("id", "role", "Nieobecność"), List.of("a", "staff", new Shown(8, format))));

            assertThat(refusal(() -> artifex(file)).faults())
                    .extracting(Refusal.Fault::pointer)
                    .containsExactly("C2");
        }
    }

    @Test
    void takesTheFactsOwnUnitWhereverItIsWritten() {
        Roster roster = artifex(Workbooks.XLSX.of(List.of(
                List.of("id", "role", "Nieobecność (dni robocze)", "Akcje (szt.)"),
                List.of("a", "staff", new Shown(8, "0\" dni\""), 5),
                List.of("b", "staff", "20 dni", 6))));

        assertThat(roster.participants().findValuesAsText("absentWorkingDays")).containsExactly("8", "20");
        assertThat(roster.notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            payment (tys. zł) ~ 12,5   ~ 12500
            payment [gr]      ~ 1250   ~ 12.5
            payment (mln)     ~ 2      ~ 2000000
            payment (PLN)     ~ 7 zł   ~ 7
            """)
    void convertsMoneyWhereThatIsCertain(String header, String typed, String value) {
        assertThat(read(HEADER + ";" + header, ANNA + ";" + typed)
                        .participants()
                        .at("/0/payment")
                        .asText())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"payment (EUR),5", "payment,5 USD", "payment (tys. zł),5 tys.", "stake (‰),5"})
    void refusesMoneyAndPartsOfAnotherSort(String header, String typed) {
        assertThat(refusal(() -> read(HEADER + ";" + header, ANNA + ";" + typed))
                        .faults()
                        .get(0)
                        .pointer())
                .startsWith("E");
    }

    @Test
    void warnsOfAUnitThatItCannotPlace() {
        assertThat(codes(read("id;role;since;points (brutto)", ANNA).notes())).containsExactly("unit-ignored");
        assertThat(codes(read("Kwoty w tys. zł", HEADER, ANNA).notes())).containsExactly("unit-in-title");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Art.30 §1 pkt 4 KP                                   ~ expiry
            art. 53 par. 1 pkt 1 lit. b Kodeksu pracy            ~ long-absence
            art. 55 § 1¹ k.p.                                    ~ employer-breach
            porozumienie stron (art. 30 § 1 pkt 1 k.p.)          ~ agreement
            art. 30 § 1 pkt 2 k.p. - wypowiedzenie przez spółkę  ~ company-notice
            rozwiązanie umowy o pracę w trybie art. 52 k.p.      ~ disciplinary
            """)
    void readsTheLabourCodesWording(String typed, String ground) {
        assertThat(leaver(typed).participants().at("/0/exitGround").asText()).isEqualTo(ground);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            emerytura                     ~ the case: own notice; notice by the company; mutual agreement.
            art. 30 § 1 pkt 2 k.p.        ~ the case: own notice; notice by the company.
            art. 55 § 1 k.p.              ~ is not one of
            porozumienie stron (art. 52)  ~ is not one of
            nie z winy pracodawcy         ~ is not one of
            """)
    void saysWhichGroundsVagueWordsMayMean(String typed, String message) {
        assertThat(refusal(() -> leaver(typed)).detail().en()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,Muñoz", "windows-1257,Jānis Bērziņš", "KOI8-R,Олена"})
    void warnsWhereTheCodePageIsAGuess(String encoding, String name) {
        assertThat(codes(read((HEADER + ";name\n" + ANNA + ";" + name).getBytes(Charset.forName(encoding)))
                        .notes()))
                .contains("encoding-guessed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "windows-1252", "ISO-8859-1", "ISO-8859-2"})
    void warnsOfLettersThatWereGarbledBefore(String misreadAs) {
        String garbled =
                new String("Paweł Zmyślony".getBytes(UTF_8), Charset.forName(misreadAs)).replaceAll("\\p{Cc}", "¶");

        assertThat(codes(read(HEADER + ";name", ANNA + ";" + garbled).notes())).containsExactly("garbled-text");
        assertThat(read(HEADER + ";name", ANNA + ";PÓŁTORAK Åsa JOÃO Ängström")
                        .notes()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aWarningForTheLogQuotesNobodysName() {
        Roster roster = read(HEADER, ANNA, "", "Sporządziła Anna Próbna");

        assertThat(roster.notes().warnings().get(0).message().en()).contains("Próbna");
        assertThat(roster.importWarnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.toJson().toString())
                        .contains("Row 4")
                        .doesNotContain("Próbna"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Salary          ~ €1,200.50  ~ 1200.5
            Salary (EUR)    ~ 1200 euro  ~ 1200
            Salary (k EUR)  ~ 1.5        ~ 1500
            """)
    void anOwnPlansAmountsAreInItsCurrency(String header, String typed, String value) throws IOException {
        Roster roster = inEuro(header + ";Hours worked (h);Bonus rate", typed + ";160 h;12.5%");

        assertThat(roster.participants().get(0).valueStream().map(JsonNode::asText))
                .contains(value, "160", "12.5");
        assertThat(roster.notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Salary,5 zł", "Salary (PLN),5", "Salary,$5", "Bonus rate (EUR),5", "Hours worked (days),20"})
    void andItsFactsKeepTheirUnits(String header, String typed) {
        assertThat(refusal(() -> inEuro(header, typed)).faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.pointer()).startsWith("D"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;staff;2010-01-01;1\u03365\u03360\u0336 120",
                "a;staff;2010-01-01;\"150\n120\"",
                "a;staff;2010-01-01;150  120",
                "NaN;staff;2010-01-01;1",
                "#N/D!;staff;2010-01-01;1",
                "1-sty;staff;2010-01-01;1"
            })
    void refusesTwoNumbersInACellAndALostId(String row) {
        assertThat(refusal(() -> read(HEADER, row)).faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly(row.startsWith("a") ? "D2" : "A2");
    }

    @Test
    void warnsOfALineThroughACellThatItDoesNotRead() {
        assertThat(codes(read(HEADER + ";Dział", ANNA + ";I\u0336T\u0336").notes()))
                .containsExactly("struck-cells", "unknown-column");
    }

    private static Roster inEuro(String header, String cells) throws IOException {
        String plan = Files.readString(Path.of("src/main/resources/starter-plan/en.md"))
                .replace("| PLN |", "| EUR |")
                .replace("| Exit on | participants", """
                | Salary | participants | money | | yes | |
                | Hours worked | participants | number | | yes | |
                | Bonus rate | participants | percent | | yes | |
                | Exit on | participants""");
        return Roster.read(
                Plan.of(new PlanWorkbookReader(StarterWorkbook.sheets(plan)).read(Misread.commonFiles(), null)),
                ("id;Group;Points;" + header + "\na;staff;1;" + cells).getBytes(UTF_8),
                null);
    }

    private static Roster leaver(String ground) {
        return read(HEADER + ";exitOn;exitGround", ANNA + ";2011-09-30;" + ground);
    }

    private static Roster artifex(byte[] file) {
        return Roster.read(Rules.plan(ARTIFEX).plan(), file, null);
    }

    private static Roster sample(String name) {
        return Roster.read(
                Rules.plan(name.matches(".*(1900|hours).*") ? ARTIFEX : "aplisens-2011")
                        .plan(),
                Misread.file(name),
                null);
    }
}
