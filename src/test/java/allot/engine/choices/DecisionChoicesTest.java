package allot.engine.choices;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.Rules;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionChoicesTest {
    private static final String TYPES = """
            declare Verdict @result
                rank  : long
                grade : String @key
            end
            function Verdict graded(String grade) { return new Verdict(grade); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            insert(new Verdict(1L, "a")); insert(new Verdict("b"));              | a b
            insert(graded($on ? "a" : null));                                    | a
            String g = "a"; if ($on) g = "b"; insert(graded(g));                 | a b
            Verdict v = graded("a"); v.setGrade(decision.gives("grade", "b"));   | a b
            insert(graded($role));                                               | board-member staff
            insert(graded($person.getRole()));                                   | board-member staff
            insert(graded(decision.table("deadline-status").text("status")));    | met missed open
            """)
    void aFieldIsFollowedToWhereItsTextsAreWritten(String consequence, String texts) {
        assertThat(grades(consequence)).containsExactlyInAnyOrder(texts.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert(graded($person.getId()));",
                "insert(graded(\"b\" + decision.table(\"deadline-status\").text(\"status\")));",
                "insert(graded(decision.gives(\"grade\", \"b\").toUpperCase()));",
                "String g = \"b\"; g += \"c\"; insert(graded(g));",
                "for (String g : names()) insert(graded(g));"
            })
    void oneTextThatCannotBeFollowedLeavesTheFieldOpen(String consequence) {
        assertThat(grades("insert(graded(\"a\")); " + consequence)).isEmpty();
    }

    private static List<String> grades(String consequence) {
        Revision revision = Rules.fourthPlan();
        String path = Revision.COMMON + "/totals.drl";
        String rule = "rule \"Grades\" when $person : Participant($role : role) then%n%s%nend%n".formatted(consequence);
        Plan plan = Plan.of(revision.with(path, revision.file(path) + TYPES + rule));
        return DecisionChoices.of(plan, plan.kind("allocation")).at("result/grade");
    }
}
