package allot.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.engine.check.TableInputs.Input;
import allot.engine.check.TableInputs.Origin;
import allot.plan.Revision;
import allot.testing.Rules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableInputsTest {

    /** A plan from elsewhere may leave inputs to be found among a rule's variables. Those here may not. */
    @Test
    void everyPackagedRulePassesItsTablesAllTheirInputs() {
        assertThat(Stream.concat(Rules.all().stream(), Stream.of(Rules.ENGINE.load(Rules.fourthPlan())))
                        .flatMap(book -> TableInputs.of(book).stream()))
                .hasSizeGreaterThan(250)
                .filteredOn(input -> input.origin() != Origin.PASSED)
                .isEmpty();
    }

    @Test
    void aCellThatReadsWhatItsRuleDoesNotGiveBlocks() {
        Revision revision =
                Rules.edited(Rules.fourthPlan(), "wisla-2025/tables/pool-size.dmn", "netProfit / 100", "points / 100");

        assertThat(findings(revision))
                .filteredOn(finding -> finding.code().equals("input-not-given"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.blocks()).isTrue();
                    assertThat(finding.where()).isEqualTo("pool-size");
                    assertThat(finding.message().en()).contains("\"Points\"", "by-tables/pools");
                });
    }

    @Test
    void aRuleIsCheckedThoughItNeverFires() {
        String drl = Stream.of(
                        rule("paired", "Case(period == \"never\")", "\"years\", \"period\", \"2025\""),
                        rule("whole", "$case : Case(period == \"never\")", "\"years\", $case"),
                        rule("bound", "Case(period == \"never\", $period : period)", "\"years\""),
                        rule("hidden", "Case(period == \"never\") exists Case($period : period)", "\"years\""),
                        rule("misspelt", "Case(period == \"never\")", "\"yeras\""))
                .reduce("", String::concat);
        Revision revision = Rules.edited(
                        Rules.fourthPlan(), "wisla-2025/plan.yaml", "common/totals", "extra, common/totals")
                .with("wisla-2025/extra.drl", drl);

        assertThat(TableInputs.of(Rules.ENGINE.load(revision)))
                .filteredOn(input -> input.rule().startsWith("extra/"))
                .extracting(Input::rule, Input::origin)
                .containsExactly(
                        tuple("extra/paired", Origin.PASSED),
                        tuple("extra/whole", Origin.PASSED),
                        tuple("extra/bound", Origin.IMPLIED),
                        tuple("extra/hidden", Origin.MISSING));
        assertThat(findings(revision))
                .filteredOn(PlanFinding::blocks)
                .extracting(PlanFinding::code, PlanFinding::where)
                .containsExactly(tuple("unknown-table", "extra/misspelt"), tuple("input-not-given", "years"));
    }

    private static String rule(String id, String when, String arguments) {
        return "rule \"%s\" @id(\"%s\") @clause(\"1\") when %s then decision.table(%s); end%n"
                .formatted(id, id, when, arguments);
    }

    private static List<PlanFinding> findings(Revision revision) {
        return RuleChecks.of(Rules.ENGINE.load(revision));
    }
}
