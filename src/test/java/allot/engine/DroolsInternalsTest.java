package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.drools.base.util.Drools;
import org.junit.jupiter.api.Test;

/** "Drools' internals" in docs/architecture.md gives the reason for each entry here. */
class DroolsInternalsTest {
    private static final List<String> DROOLS = List.of("org.kie.", "org.drools.", "org.mvel2.");
    private static final List<String> PUBLIC = List.of("org.kie.api.", "org.kie.dmn.api.");

    /** By the class of Allot that uses them. */
    private static final Map<String, Set<String>> ALLOWED = Map.ofEntries(
            // Right answers: no recompiling, the order of firing, and each rule's file.
            Map.entry(
                    "Constraints",
                    Set.of(
                            "ConstraintJittingThresholdOption",
                            "MVELConstraint",
                            "Pattern",
                            "RuleBaseFactory",
                            "RuleConditionElement",
                            "RuleImpl")),
            Map.entry(
                    "DrlCompiler",
                    Set.of(
                            "CompositeKnowledgeBuilder",
                            "KnowledgeBuilder",
                            "KnowledgeBuilderError",
                            "KnowledgeBuilderErrors",
                            "KnowledgeBuilderFactory",
                            "RuleImpl",
                            "SalienceInteger")),
            // Rules that the build compiled.
            Map.entry(
                    "CompiledDrl", Set.of("DroolsObjectInputStream", "DroolsObjectOutputStream", "ProjectClassLoader")),
            Map.entry("RuleSet", Set.of("InternalRuleBase", "KnowledgeBaseFactory", "RuleBaseFactory", "RuleImpl")),
            // The decision-table engine, without the DMN runtime.
            Map.entry(
                    "CompiledTable",
                    Set.of(
                            "CompiledFEELExpression",
                            "DTDecisionRule",
                            "DTInputClause",
                            "DTOutputClause",
                            "DecisionTableImpl",
                            "EvaluationContext",
                            "FEEL",
                            "FEELFnResult",
                            "HitPolicy",
                            "UnaryTest")),
            Map.entry(
                    "FeelScope",
                    Set.of(
                            "DecisionTableRulesMatchedEvent",
                            "EvaluationContext",
                            "EvaluationContextImpl",
                            "FEELDialect")),

            // The parser.
            Map.entry(
                    "DrlFile",
                    Set.of(
                            "AnnotatedBaseDescr",
                            "AnnotationDescr",
                            "PatternDescr",
                            "TypeDeclarationDescr",
                            "TypeFieldDescr",
                            "DrlParser",
                            "DroolsParserException",
                            "FunctionDescr",
                            "PackageDescr",
                            "RuleDescr")),
            Map.entry(
                    "ConditionsReader",
                    Set.of(
                            "AccumulateDescr",
                            "AndDescr",
                            "AtomicExprDescr",
                            "BaseDescr",
                            "BindingDescr",
                            "ConditionalElementDescr",
                            "ConnectiveType",
                            "ConstraintConnectiveDescr",
                            "DrlExprParser",
                            "DrlExprParserFactory",
                            "DrlParser",
                            "ExistsDescr",
                            "OrDescr",
                            "PatternDescr",
                            "RelationalExprDescr")));

    @Test
    void exactlyTheListedInternalsAreUsed() {
        Map<String, Set<String>> used = new TreeMap<>();
        for (JavaClass own : new ClassFileImporter()
                .withImportOption(location -> location.contains("/classes/"))
                .importPackages("allot")) {
            own.getDirectDependenciesFromSelf().stream()
                    .map(Dependency::getTargetClass)
                    .map(JavaClass::getBaseComponentType)
                    .filter(type -> DROOLS.stream().anyMatch(type.getName()::startsWith))
                    .filter(type -> PUBLIC.stream().noneMatch(type.getName()::startsWith))
                    .forEach(type -> used.computeIfAbsent(outermost(own), key -> new TreeSet<>())
                            .add(outermost(type)));
        }
        assertThat(used).containsOnlyKeys(ALLOWED.keySet());
        used.forEach((own, types) -> assertThat(types).as(own).containsExactlyInAnyOrderElementsOf(ALLOWED.get(own)));
    }

    @Test
    void theEnginesVersionNamesTheDroolsThatRuns() {
        assertThat(Engine.VERSION).endsWith("/drools-" + Drools.getFullVersion());
    }

    private static String outermost(JavaClass type) {
        return type.getName().substring(type.getPackageName().length() + 1).split("\\$", -1)[0];
    }
}
