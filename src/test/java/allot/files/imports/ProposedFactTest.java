package allot.files.imports;

import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import allot.files.sheet.Spreadsheet;
import allot.plan.Vocabulary;
import allot.testing.OwnPlans;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProposedFactTest {
    private static final Vocabulary WORDS =
            OwnPlans.book(OwnPlans.pattern("options")).plan().vocabulary();

    @Test
    void eachHeadingBecomesAFactOfTheTypeOfItsCells() {
        assertThat(proposed("""
    Lista płac 2026
    Nr ewidencyjny;Imię i nazwisko;Dział;Zatrudniony od;Data odejścia;Wynagrodzenie (zł);Etat;Udział;Punkty;Zarząd;Rok;Uwagi
    0012;Anna Lis;Sprzedaż;01.03.2019;;12 500,00;1;10%;120;tak;2026;jedna
    0013;Jan Kos;IT;15.07.2021;-;9 000,00;0,5;2,5%;80;nie;2026;druga
    0014;Ewa Żak;sprzedaż;02.01.2024;;7 000,00;1;1%;0;nie;2026;trzecia
    Razem;;;;;28 500,00;;;200
    """))
                .containsExactly(
                        "person",
                        "person",
                        "Dział: choice [Sprzedaż, IT]",
                        "Zatrudniony od: day",
                        "Data odejścia: day?",
                        "Wynagrodzenie: money",
                        "Etat: number",
                        "Udział: percent",
                        "Punkty: count",
                        "Zarząd: flag",
                        "Rok: year",
                        "Uwagi: text");
    }

    @Test
    void anEnglishListIsReadToo() {
        assertThat(proposed("""
    Employee id,Hired,Base,Target %,Reason for leaving
    7,12/31/2020,"$90,000",15,resignation
    8,1/5/2022,"$120,000",20,
    """))
                .containsExactly(
                        "person",
                        "Hired: day",
                        "Base: money",
                        "Target: percent",
                        "Reason for leaving: choice? [resignation]");
    }

    @Test
    void aFileWithoutHeadingsIsRefused() {
        assertRefused("no-header", "no row of headings", () -> proposed("1;2;3\n4;5;6"));
    }

    private static List<String> proposed(String csv) {
        return ProposedFact.in(Spreadsheet.read(csv.getBytes(StandardCharsets.UTF_8)), WORDS).stream()
                .map(fact -> fact.namesThePerson()
                        ? "person"
                        : fact.name() + ": " + fact.format().key() + (fact.optional() ? "?" : "")
                                + (fact.choices().isEmpty() ? "" : " " + fact.choices()))
                .toList();
    }
}
