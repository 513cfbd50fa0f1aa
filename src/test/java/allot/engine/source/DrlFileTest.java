package allot.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.source.Constraint.AnyOf;
import allot.engine.source.Constraint.Binding;
import allot.engine.source.Constraint.Comparison;
import allot.engine.source.Constraint.Opaque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrlFileTest {

    @Test
    void readsAPatternWhateverItsLinesStringsAndComments() {
        RuleConditions when = rule("""
                $p : Participant(role == "a, (b or c", // not this )
                    $who : id, exitOn == null || points > -1.5, since != null && points > 0, !(points > 2))
                not Finding($hidden : effect)
                exists (Leaver() or Waiver())
                $day : LocalDate() from earlier($a, $b)
                accumulate(Award($each : units); $sum : sumL($each))
                """, "").conditions();

        assertThat(when.premises())
                .containsExactly(new FactPattern(
                        "Participant",
                        "$p",
                        List.of(
                                new Comparison("role", "==", "\"a, (b or c\""),
                                new Binding("$who", "id"),
                                new AnyOf(List.of(
                                        new Comparison("exitOn", "==", "null"), new Comparison("points", ">", "-1.5"))),
                                new Opaque(),
                                new Opaque())));
        assertThat(when.variables()).containsExactlyInAnyOrder("$p", "$who", "$day", "$sum");
        assertThat(when.words()).contains("exitOn", "effect", "units").doesNotContain("or", "this");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Leaver()\n or\n Waiver()", "not\n Waiver()", "Waiver()\n from $list", "forall(Waiver())", ""})
    void aFactThatNeedNotExistIsNoPremise(String conditions) {
        assertThat(rule(conditions, "").conditions().premises()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"effect in (\"a\",\n \"b\")", "effect == \"a\" || effect == \"b\", pool == \"c\""})
    void findsTheTextsThatAFieldIsAskedToBe(String constraints) {
        FactPattern finding = rule("exists Finding(" + constraints + ")", "")
                .conditions()
                .all()
                .get(0);
        assertThat(finding.textsAskedOf("effect")).containsExactly("a", "b");
    }

    @Test
    void findsCallsInCodeAndNotInCommentsOrStrings() {
        List<JavaCall> calls = rule("$a : Award()", """
                        // decision.table("commented");
                        modify($a) { setUnits(decision.table("a (b", $a, "n", f(1, 2) / 3).count("g(")) }
                        insert(new Awaited());
                        """).consequence().calls();

        assertThat(calls)
                .extracting(JavaCall::method)
                .containsExactly("modify", "setUnits", "table", "f", "count", "insert", "new Awaited");
        assertThat(calls.get(2).arguments()).hasSize(4);
        assertThat(calls.get(2).literal(0)).contains("a (b");
        assertThat(calls.get(2).literal(1)).isEmpty();
        assertThat(calls.get(6).arguments()).isEmpty();
    }

    private static DrlFile.Rule rule(String when, String then) {
        return DrlFile.of("tried.drl", "rule \"Tried\" when%n%s%nthen%n%s%nend".formatted(when, then))
                .rules()
                .get(0);
    }
}
