package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.drools.CompiledDrl;
import allot.engine.drools.Constraints;
import allot.engine.drools.DrlCompiler;
import allot.engine.drools.FactClass;
import allot.engine.drools.PlainConstraint;
import allot.plan.Kind;
import allot.testing.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drools.base.rule.constraint.Constraint;
import org.drools.core.common.DefaultFactHandle;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.reteoo.AlphaNode;
import org.drools.core.reteoo.BetaNode;
import org.drools.core.reteoo.ObjectSink;
import org.drools.core.reteoo.ObjectSource;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.MVELConstraint;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

class ConstraintsTest {
    private static final List<String> PLAIN = List.of(
            "word == null",
            "word != null",
            "word == \"denied\"",
            "word != \"denied\"",
            "word == \"null\" || word == \"true\"",
            "count == null",
            "count == 0",
            "count != 0",
            "count > 0",
            "count > 7 || word == null",
            "units == 7",
            "units != 0",
            "units > 0",
            "flag == null",
            "flag == true",
            "flag == false",
            "flag != true",
            "flag != false",
            "sure == false",
            "sure != false");
    private static final Map<String, List<Object>> VALUES = Map.of(
            "word", Arrays.asList(null, "", "denied", "Denied", "denied ", "null", "true", "0"),
            "count", Arrays.asList(null, -1L, 0L, 1L, 7L, 8L, 1L << 32),
            "units", List.of(-1L, 0L, 7L, (1L << 32) + 7),
            "flag", Arrays.asList(null, true, false),
            "sure", List.of(true, false));

    /** With every constraint left to MVEL. */
    private static KieBase interpreted;

    private static FactClass type;

    @BeforeAll
    static void compile() {
        String drl = "declare Sample word : String count : Long units : long flag : Boolean sure : boolean"
                + " amount : BigDecimal end\n"
                + IntStream.range(0, PLAIN.size())
                        .mapToObj(i -> "rule \"%d\" when Sample(%s) then end\n".formatted(i, PLAIN.get(i)))
                        .collect(Collectors.joining());
        CompiledDrl compiled = CompiledDrl.of(new DrlCompiler(Map.of("sample.drl", drl)).compile());
        InternalRuleBase base = RuleBaseFactory.newRuleBase(Constraints.withoutRecompiling(compiled.loader()));
        base.addPackages(compiled.packages());
        interpreted = KnowledgeBaseFactory.newKnowledgeBase(base);
        type = new FactClass(interpreted.getFactType(DrlCompiler.PACKAGE, "Sample"));
    }

    @Test
    void aPlainConstraintAnswersAsTheInterpreterDoes() {
        VALUES.forEach((field, values) -> values.forEach(value -> {
            Object fact = type.create();
            type.slot(field).set(fact, value);
            DefaultFactHandle handle = new DefaultFactHandle(1, fact);
            assertThat(PLAIN.stream()
                            .filter(each ->
                                    PlainConstraint.of(each, type).orElseThrow().evaluate(handle, null, null)))
                    .as("%s is %s", field, value)
                    .containsExactlyInAnyOrderElementsOf(interpreted(fact));
        }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amount == 0",
                "word == \"11\"",
                "word > \"a\"",
                "word == \"a || b\"",
                "units == null",
                "units >= 0",
                "count > 0 && sure == true",
                "count == units",
                "word == true",
                "missing == null"
            })
    void anyOtherConstraintIsLeftToTheInterpreter(String expression) {
        assertThat(PlainConstraint.of(expression, type)).isEmpty();
    }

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

    private static Set<String> interpreted(Object fact) {
        Set<String> held = new HashSet<>();
        KieSession session = interpreted.newKieSession();
        session.insert(fact);
        session.fireAllRules(
                match -> held.add(PLAIN.get(Integer.parseInt(match.getRule().getName()))));
        session.dispose();
        return held;
    }
}
