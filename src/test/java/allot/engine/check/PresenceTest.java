package allot.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.OwnPlans;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table needs no row for a case that its columns' own formulas rule out. */
class PresenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Exit on @ [Exit on] < [As of] @ not given|any, given|yes, given|no @ 0
            Exit on @ [Exit on] < [As of] @ not given|not given, given|yes, given|no @ 0
            Exit on @ [Exit on] is given and [Exit on] < [As of] @ not given|no, given|yes, given|no @ 0
            Left @ [Exit on] + 3 days < [As of] @ no|any, yes|yes, yes|no @ 0
            Left @ [Exit on] < [As of] @ no|not given, yes|yes, yes|no @ 0
            Exit on @ [Exit on] < [Due on] @ not given|any, given|yes, given|no @ 1
            Left @ [Due on] < [As of] @ no|any, yes|yes, yes|no @ 1
            Exit on @ [Exit on] < [As of] @ not given|any, given|yes @ 1
            """)
    void onlyAGapThatCanComeIsFound(String guard, String early, String rows, int gaps) {
        String plan = OwnPlans.plan(
                "Exit on||day||yes\nDue on||day||yes",
                "Left||flag|[Exit on] is given|shown\nEarly||flag|" + early
                        + "|shown\nKept||count|table: Leavers|shown",
                "## Leavers\n|" + guard + "|Early|Kept|Clause|\n|" + rows.replace(", ", "|1|1|\n|") + "|1|1|\n");

        assertThat(PlanCheck.of(OwnPlans.book(plan)).allFindings())
                .filteredOn(finding -> finding.code().equals("gap"))
                .hasSize(gaps);
    }
}
