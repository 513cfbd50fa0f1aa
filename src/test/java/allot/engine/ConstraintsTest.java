package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Kind;
import allot.testing.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.rule.constraint.Constraint;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.BetaNode;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSource;
import org.drools.mvel.MVELConstraint;
import org.junit.jupiter.api.Test;
import org.kie.api.runtime.KieSession;

class ConstraintsTest {

    @Test
    void noConstraintCountsItsUsesTowardBeingRecompiled() {
        for (Rulebook book : Rules.all()) {
            for (Kind kind : book.plan().kinds().values()) {
                KieSession session = book.ruleSet(kind).newSession();
                InternalRuleBase base = (InternalRuleBase) session.getKieBase();
                session.dispose();
                List<Constraint> found = new ArrayList<>();
                base.getRete().getObjectTypeNodes().forEach(node -> collect(node, found));
                base.getReteooBuilder().getTerminalNodes().values().stream()
                        .flatMap(Stream::of)
                        .flatMap(end -> Stream.of(end.getPathNodes()))
                        .filter(BetaNode.class::isInstance)
                        .forEach(node -> found.addAll(List.of(((BetaNode) node).getConstraints())));
                assertThat(found.stream()
                                .filter(MVELConstraint.class::isInstance)
                                .map(MVELConstraint.class::cast))
                        .isNotEmpty()
                        .allMatch(MVELConstraint::isDynamic);
            }
        }
    }

    private static void collect(ObjectSource node, List<Constraint> found) {
        for (ObjectSink sink : node.getObjectSinkPropagator().getSinks()) {
            if (sink instanceof AlphaNode alpha) {
                found.add(alpha.getConstraint());
                collect(alpha, found);
            }
        }
    }
}
