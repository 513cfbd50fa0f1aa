package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.drools.DrlCompiler;
import allot.engine.drools.Precompiled;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import allot.testing.Rules;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PrecompiledTest {

    @Test
    void theBuildCompilesEveryPackagedKind() {
        assertThat(RulesFolder.packaged().stream().map(Plan::of))
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(plan.kinds().values())
                        .allSatisfy(kind -> assertThat(compiled(plan, kind)).isPresent()));
    }

    @Test
    void changedDrlIsNeverRunFromWhatTheBuildCompiled() {
        Revision revision = Rules.all().get(0).plan().revision();
        Plan changed = Plan.of(Rules.edited(revision, "common/totals.drl", "$pooled + $unpooled", "$pooled"));
        assertThat(compiled(changed, changed.kind("allocation"))).isEmpty();
    }

    private static Optional<byte[]> compiled(Plan plan, Kind kind) {
        return Precompiled.find(DrlCompiler.of(plan, kind).key());
    }
}
