package allot.files.tables;

import static allot.files.tables.Sample.CELLS;
import static allot.files.tables.Sample.column;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reached     | powyżej 75% do 100%                | (75..100]
            reached     | above 75% and at most 100%         | (75..100]
            reached     | POWYZEJ 75 proc. i nie więcej niż 100 % | (75..100]
            reached     | od 75% do 100% włącznie            | [75..100]
            reached     | 75%–100%                           | [75..100]
            reached     | 75-100%                            | [75..100]
            reached     | (75..100]                          | (75..100]
            reached     | ≥ 12,5%                            | >= 12.5
            reached     | 66,667%                            | 66.667
            reached     | nie mniej niż 80%                  | >= 80
            reached     | 110% or more                       | >= 110
            reached     | below 75%; above 100%              | < 75, > 100
            reached     | od 75% do poniżej 100%             | [75..100)
            reached     | większe niż 75%                    | > 75
            reached     | mniejsza lub równa 75%             | <= 75
            reached     | greater than or equal to 75%       | >= 75
            reached     | less than or equal to 75%          | <= 75
            reached     | <=75%                              | <= 75
            reached     | nie niższa niż 75%                 | >= 75
            reached     | nieprzekraczające 100%             | <= 100
            netProfit   | at least 21,000,000                | >= 21000000
            netProfit   | co najmniej 21 000 000 zł          | >= 21000000
            netProfit   | <= 21\u00a0000\u00a0000,50\u00a0zł | <= 21000000.5
            netProfit   | od 21 mln do 25 mln zł             | [21000000..25000000]
            netProfit   | PLN 21.000.000                     | 21000000
            netProfit   | below −1,5                         | < -1.5
            netProfit   | above [Net profit]                 | > netProfit
            size        | 66,667 warrants                    | 66667
            exitOn      | do 30.04.2021 r.                   | <= date("2021-04-30")
            exitOn      | after 30 April 2021                | > date("2021-04-30")
            exitOn      | przed 1 maja 2021                  | < date("2021-05-01")
            exitGround  | Śmierć lub rezygnacja              | "death", "own-notice"
            exitGround  | „śmierć”; own notice               | "death", "own-notice"
            exitGround  | inne niż: śmierć                   | not("death")
            provisional | nie                                | false
            provisional | dowolnie                           | -
            """)
    void readsAConditionAsItsAuthorMeantIt(String column, String typed, String feel) {

        assertThat(CELLS.condition(column(column), typed).feel()).isEqualTo(feel);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            netProfit | 21 000 000 zł                                   | 21000000
            netProfit | 21,000,000                                      | 21000000
            netProfit | 4,80                                            | 4.8
            netProfit | 4.80 zł                                         | 4.8
            netProfit | 1,5 mln                                         | 1500000
            reached   | 0,75%                                           | 0.75
            exitOn    | 30.04.2021                                      | date("2021-04-30")
            size      | zaokrąglij w dół ([Zysk netto] ÷ 100)           | floor(netProfit / 100)
            size      | the least of (100 000; [Size of the pool] × 2)  | min(100000, size * 2)
            size      | min(100000, floor(netProfit / 100))             | min(100000, floor(netProfit / 100))
            """)
    void readsAResultAsItsAuthorMeantIt(String column, String typed, String feel) {
        assertThat(CELLS.result(column(column), typed).feel()).isEqualTo(feel);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 66.667         | 66667            | 66.6670
            1 | above 21,000   | above 21000      | above 21
            0 | 0,75           | 75%              | 0,75%
            3 | 03/04/2021     | 2021-04-03       | 2021-03-04
            """)
    void asksAboutACellThatCouldMeanTwoThings(int column, String typed, String one, String other) {
        TypedCells.Reading reading = CELLS.read(column, typed);

        assertThat(reading.readAs()).isNull();
        assertThat(reading.candidates()).containsExactly(one, other);
        assertThat(CELLS.read(column, one).readAs()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | above 100% to 75%                | no value lies in this range
            0 | above 75%, at most 100%          | join the two ends
            0 | about 75%                        | a number should
            1 | 75%                              | does not hold percentages
            1 | 21-25 mln                        | at both ends
            1 | 21 000 000 EUR                   | "EUR" is not understood
            2 | 10,5                             | whole number
            3 | 31.04.2021                       | 31.04.2021
            4 | deth                             | the nearest is "death"
            8 | ''                               | cannot be empty
            8 | min(1,5)                         | semicolon
            8 | for i in 1..9 return i           | a number should
            9 | today()                          | a day
            9 | FEEL: today()                    | today
            """)
    void saysWhyACellCannotBeRead(int column, String typed, String why) {
        assertThat(CELLS.read(column, typed).fault().en()).contains(why);
    }

    @Test
    void showsHowACellWasRead() {
        assertThat(CELLS.read(0, "powyżej 75% do 100%").readAs().en()).isEqualTo("above 75% and at most 100%");
    }

    @Test
    void everyTableOfEveryPlanIsOfferedInWordsThatReadBackAsTheSameTable() {
        Sample.plans().forEach(plan -> {
            for (Table table : plan.tables().values()) {
                for (Language language : Language.values()) {
                    var rows = TypedTable.rows(plan, table, language);
                    assertThat(TypedTable.read(plan, table, rows)).isEqualTo(table);
                    assertThat(rows.stream().flatMap(row -> row.cells().stream()))
                            .noneMatch(cell -> cell.startsWith("FEEL"));
                }
            }
        });
    }
}
