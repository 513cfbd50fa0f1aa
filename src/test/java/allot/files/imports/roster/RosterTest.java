package allot.files.imports.roster;

import static allot.files.imports.roster.Rosters.HEADER;
import static allot.files.imports.roster.Rosters.codes;
import static allot.files.imports.roster.Rosters.read;
import static allot.files.imports.roster.Rosters.refusal;
import static allot.files.imports.roster.Rosters.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.files.imports.Notes;
import allot.testing.Workbooks;
import allot.testing.Workbooks.Shown;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String POLISH = new String(sample("polish-excel.csv"), Charset.forName("windows-1250"));
    private static final String ANNA = "a;staff;2010-01-01;10";
    private static final JsonNode PEOPLE = Json.read("""
            [{"id": "p1", "name": "Żaneta Przykładowa", "role": "board-member", "since": "2008-03-17", "points": "120"},
             {"id": "p2", "name": "Łukasz Próbny", "role": "staff", "since": "2009-11-23", "points": "87.5"},
             {"id": "p3", "name": "Małgorzata Wzorcowa", "role": "staff", "since": "2010-01-25", "points": "1250.25",
              "exitGround": "company-notice", "noticeOn": "2011-06-20", "exitOn": "2011-09-30"},
             {"id": "p4", "name": "Paweł Źródłowy", "role": "staff", "since": "2006-05-15", "points": "40",
              "exitGround": "own-notice", "noticeOn": "2012-02-27", "exitOn": "2012-05-31"}]""");

    @Test
    void aListFromPolishExcelMeansTheSameAsACleanOne() {
        Roster polish = read(sample("polish-excel.csv"));

        assertThat(read(sample("clean.csv")).participants()).isEqualTo(PEOPLE);
        assertThat(polish.participants()).isEqualTo(PEOPLE);
        assertThat(polish.notes().warnings()).isEmpty();
        assertThat(polish.notes().skippedRows())
                .extracting(Notes.SkippedRow::row)
                .containsExactly(1, 8);
        assertThat(polish.notes().columns().get(4).reading().en()).isEqualTo("Points: numbers with a decimal comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1250", "ISO-8859-2"})
    void readsEveryEncodingSeparatorAndLineEnd(String encoding) {
        for (String text : List.of(POLISH, POLISH.replace(';', '\t'), "sep=;\n" + POLISH)) {
            for (String end : List.of("\n", "\r", "\r\n")) {
                byte[] file = text.replaceAll("\r?\n", end).getBytes(Charset.forName(encoding));

                assertThat(read(file).participants()).isEqualTo(PEOPLE);
            }
        }
    }

    @Test
    void headersAndValuesNeedNoCaseOrDiacritics() {
        Roster roster = read(StringUtils.stripAccents(POLISH).toUpperCase(Locale.ROOT));

        assertThat(roster.participants().findValuesAsText("exitGround"))
                .containsExactly("company-notice", "own-notice");
        assertThat(roster.participants().findValuesAsText("role")).startsWith("board-member", "staff");
    }

    @ParameterizedTest
    @EnumSource
    void readsAWorkbooksOwnNumbersDaysAndPercentages(Workbooks format) {
        Roster roster = read(format.of(List.of(
                List.of("Nr", "Funkcja", "Zatrudniony od", "Punkty", "Udział [%]"),
                List.of(7, "pracownik", LocalDate.of(2011, 9, 30), 1.25, new Shown(0.125, "0.0%")),
                List.of(8, "pracownik", 40816, "=0.1+0.2", 30))));

        assertThat(roster.participants()).isEqualTo(Json.read("""
                [{"id": "7", "role": "staff", "since": "2011-09-30", "points": "1.25", "stake": "12.5"},
                 {"id": "8", "role": "staff", "since": "2011-09-30", "points": "0.3", "stake": "30"}]"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            payment  ~ 25.000.000            ~ "25000000"
            payment  ~ 1 250,50 zł           ~ "1250.5"
            stake    ~ 12,500                ~ "12.5"
            stake    ~ 12,5 %                ~ "12.5"
            shares   ~ 1.250                 ~ 1250
            shares   ~ 12 000,00             ~ 12000
            allowed  ~ Tak                   ~ true
            allowed  ~ FAŁSZ                 ~ false
            grounds  ~ zgon, art. 52|expiry  ~ ["death", "disciplinary", "expiry"]
            """)
    void readsEachTypeOfFact(String fact, String typed, String value) {
        assertThat(read(HEADER + ";" + fact, ANNA + ";" + typed).participants().at("/0/" + fact))
                .isEqualTo(Json.read(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            payment  ~ 1.250       ~ is ambiguous
            shares   ~ 12.000      ~ is ambiguous
            shares   ~ 12,5        ~ not a whole number
            shares   ~ 12%         ~ has a unit
            stake    ~ 12 zł       ~ has a unit
            stake    ~ -1          ~ at least 0
            allowed  ~ może        ~ neither yes nor no
            grounds  ~ zgon, urlop ~ "urlop" is not one of
            exitOn   ~ 03/04/2012  ~ is ambiguous
            exitOn   ~ 2012-02-30  ~ has no day
            """)
    void namesTheRowColumnAndCauseOfAFault(String fact, String typed, String cause) {
        Fault fault = refusal(() -> read(HEADER + ";" + fact, ANNA + ";" + typed))
                .faults()
                .get(0);

        assertThat(fault.pointer()).isEqualTo("E2");
        assertThat(fault.message().en())
                .startsWith("Row 2, column E (" + fact + "): ")
                .contains(cause);
    }

    @Test
    void tellsAllFaultsAtOnceInTheSpreadsheetsOwnTerms() {
        Refusal refusal = refusal(() -> read(
                "Nr;Funkcja;Od;Punkty;Ostatni dzień;Powód odejścia",
                "a;pracownik;30.02.2012;1.250",
                "",
                "a;dyrektor;01.01.2010;",
                "c;pracownik;01.01.2010;1;01.01.2009;zgon",
                "d;pracownik;01.01.2010;1;01.01.2011;rezygnacja",
                "e;pracownik;01.01.2010;1;01.01.2011"));

        assertThat(refusal.faults())
                .extracting(Fault::pointer)
                .containsExactlyInAnyOrder("C2", "D2", "A4", "B4", "D4", "E5", "6:6", "F7");
        assertThat(refusal.faults())
                .extracting(fault -> fault.message().pl())
                .contains(
                        "Wiersz 4, kolumna A (Nr): Wiersz 2 ma już wartość „a”.",
                        "Wiersz 5, kolumna E (Ostatni dzień): Ta data nie może być wcześniejsza niż „Od” (2010-01-01).",
                        "Wiersz 7, kolumna F (Powód odejścia): To pole jest wymagane, skoro podano „Ostatni dzień”.");
    }

    @Test
    void otherValuesSettleWhatOneAloneLeavesOpen() {
        JsonNode people = read(HEADER, "a;staff;03/04/2012;1,250", "b;staff;25/04/2012;87,5")
                .participants();

        assertThat(people.at("/0/since").asText()).isEqualTo("2012-04-03");
        assertThat(people.at("/0/points").asText()).isEqualTo("1.25");
    }

    @Test
    void aDecimalCommaElsewhereMakesAPointInACountMarkThousands() {
        assertThat(read(HEADER + ";shares", ANNA + ",5;120.000").participants().at("/0/shares"))
                .isEqualTo(Json.read("120000"));
        assertThat(refusal(() -> read(HEADER + ";shares", ANNA + ",5;120,000")).faults())
                .extracting(Fault::pointer)
                .containsExactly("E2");
    }

    @Test
    void aMissingColumnIsOneFaultAndARepeatedOneAnother() {
        assertThat(refusal(() -> read("id;role;points;points", "a;staff;1;2", "b;staff;1;2"))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly("D1", "since");
    }

    @Test
    void refusesNumbersInThousands() {
        assertThat(refusal(() -> read(HEADER + ";Akcje (tys.)", ANNA + ";12")).faults())
                .extracting(Fault::pointer)
                .containsExactly("E1");
    }

    @Test
    void anUnquotedDecimalCommaDoesNotMoveIntoTheNextColumn() {
        assertThat(refusal(() -> read("id,role,since,points,stake,name", "a,staff,2010-01-01,87,5,,"))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly("2:2");
    }

    @Test
    void warnsOfAnUnknownColumnAndSuggestsTheKnownOne() {
        Roster roster = read(HEADER + ";Data wypowiedznia;Dział", ANNA + ";;IT;x");

        assertThat(roster.notes().warnings())
                .extracting(warning -> warning.message().en())
                .containsExactly(
                        "Column E (\"Data wypowiedznia\") was not read. Did you mean \"Data wypowiedzenia\"?",
                        "Column F (\"Dział\") was not read. The plan has no such fact.",
                        "Column G has no header and was not read.");
    }

    @ParameterizedTest
    @CsvSource({"Lp.", "Liczba porządkowa", "Lp. (kolejno)"})
    void joinsGivenAndFamilyNamesAndFallsBackOnRunningNumbers(String header) {
        Roster roster = read(header + ";Nazwisko;Imię;Funkcja;Od;Punkty", "1.;Próbna;Anna;pracownik;1 maja 2010 r.;5");

        assertThat(roster.participants().at("/0/name").asText()).isEqualTo("Anna Próbna");
        assertThat(codes(roster.notes())).containsExactly("running-number-as-id");
    }

    @Test
    void accountsForEveryRow() {
        Roster roster = read(
                "z;staff;2010-01-01;1",
                HEADER,
                ANNA,
                HEADER,
                "Suma;staff;2010-01-01;5",
                "Razem;;;16",
                "Sporządziła A.P.");

        assertThat(roster.participants().findValuesAsText("id")).containsExactly("a", "Suma");
        assertThat(roster.notes().skippedRows())
                .extracting(Notes.SkippedRow::row)
                .containsExactly(1, 4, 6, 7);
        assertThat(codes(roster.notes())).containsExactly("row-not-read", "row-not-read", "total-differs");
    }

    @Test
    void aTotalMayHaveItsLabelAfterItsSums() {
        Roster roster = read("points;role;since;id", "10;staff;2010-01-01;a", "10;;;Razem");

        assertThat(roster.participants()).hasSize(1);
        assertThat(roster.notes().warnings()).isEmpty();
    }

    @Test
    void anUnfinishedLastRowIsAFaultNotANoteOrATotal() {
        assertThat(refusal(() -> read(HEADER, ANNA, "b")).faults()).hasSize(3);
        assertThat(refusal(() -> read(HEADER, ANNA, ";;;7")).faults()).hasSize(3);
        assertThat(read(HEADER, ANNA, ";;;10").participants()).hasSize(1);
    }

    @Test
    void warnsOfNumbersThatMayMeanSomethingElse() {
        assertThat(codes(read(HEADER + ";stake", ANNA + " zł;0,25").notes()))
                .containsExactlyInAnyOrder("unit-ignored", "small-percentages");
        assertThat(refusal(() -> read(HEADER, ANNA, "b;staff;2010-01-01;50%")).faults())
                .extracting(Fault::pointer)
                .containsExactly("D3");
    }

    @Test
    void asksWhichOfSeveralSheetsIsMeant() {
        List<String> header = List.of(HEADER.split(";"));
        byte[] file = Workbooks.XLSX.made(workbook -> {
            Workbooks.sheet(workbook, "2011", List.of(header, List.of("a", "staff", "2010-01-01", 1)));
            Workbooks.sheet(workbook, "2012", List.of(header, List.of("b", "staff", "2010-01-01", 1)))
                    .getRow(1)
                    .setZeroHeight(true);
        });
        Roster second = Roster.read(Rosters.PLAN, file, "2012");

        assertThat(refusal(() -> read(file)).code()).isEqualTo("several-sheets");
        assertThat(refusal(() -> Roster.read(Rosters.PLAN, file, "2013")).code())
                .isEqualTo("unknown-sheet");
        assertThat(second.participants().findValuesAsText("id")).containsExactly("b");
        assertThat(codes(second.notes())).containsExactly("hidden-rows");
    }

    @Test
    void passesOverASheetThatIsNotAWholeListAndSaysSo() {
        Roster roster = read(Workbooks.XLS.made(workbook -> {
            Workbooks.sheet(workbook, "Telefony", List.of(List.of("Nr", "Osoba"), List.of(1, "Anna")));
            Workbooks.sheet(workbook, "Lista", List.of(List.of(HEADER.split(";")), List.of(ANNA.split(";"))));
        }));

        assertThat(roster.participants().findValuesAsText("id")).containsExactly("a");
        assertThat(codes(roster.notes())).containsExactly("sheet-not-read");
    }

    @Test
    void refusesAFileWithoutAHeaderOrWithoutPeople() {
        assertThat(refusal(() -> read(ANNA)).code()).isEqualTo("no-header");
        assertThat(refusal(() -> read("")).code()).isEqualTo("no-header");
        assertThat(refusal(() -> read(HEADER)).code()).isEqualTo("no-rows");
    }

    @Test
    void takesAsManyPeopleAsADecisionDoesAndNoMore() {
        assertThat(read(people(Limits.LIST_ITEMS)).participants()).hasSize(Limits.LIST_ITEMS);
        assertThat(refusal(() -> read(people(Limits.LIST_ITEMS + 1))).reason()).isEqualTo(Refusal.Reason.TOO_LARGE);
    }

    private static byte[] people(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> i + ANNA)
                .collect(Collectors.joining("\n", HEADER + "\n", ""))
                .getBytes(UTF_8);
    }
}
