package allot.engine;

import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Text;
import allot.plan.Kind;
import allot.plan.Plan;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.reteoo.TerminalNode;
import org.drools.core.rule.consequence.InternalMatch;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.definition.type.FactType;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.rule.Match;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/**
 * The compiled DRL of one kind of decision. Rules fire as they are read: of those that can fire, the one that stands
 * first, in the order of the files and within a file from the top.
 */
final class RuleSet {
    private static final String PACKAGE = "allot.rules";

    /** On one line, so that the compiler's line numbers are the file's own. */
    private static final String HEADER =
            "package " + PACKAGE + "; import java.math.BigDecimal; import java.time.LocalDate;"
                    + " import java.util.List; import allot.engine.drl.Row; import static allot.engine.drl.Exact.*;"
                    + " import static allot.engine.drl.Days.*; global allot.engine.drl.Deciding decision; ";

    private final KieBase base;
    private final KieSessionConfiguration sessions = KieServices.get().newKieSessionConfiguration();
    private final Map<String, DrlRule> rules = new LinkedHashMap<>();
    private final Map<Class<?>, FactClass> classes = new IdentityHashMap<>();
    private final Map<TerminalNode, Bindings> bindings = new IdentityHashMap<>();
    private final Map<String, FactClass> types = new TreeMap<>();

    /** The DRL by path: the types made from the kind's schema, then its files in order. */
    static Map<String, String> sources(Plan plan, Kind kind) {
        Map<String, String> sources = new LinkedHashMap<>();
        sources.put("facts/" + kind.id() + ".drl", FactBinder.declarations(kind.facts()));
        kind.ruleFiles().forEach(path -> sources.put(path, plan.revision().file(path)));
        return sources;
    }

    RuleSet(Map<String, String> sources) {
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(RulesClassLoader.INSTANCE));
        CompositeKnowledgeBuilder batch = builder.batch();
        sources.forEach((path, drl) -> batch.add(
                new ByteArrayResource((HEADER + drl).getBytes(StandardCharsets.UTF_8), "UTF-8").setSourcePath(path),
                ResourceType.DRL));
        batch.build();
        if (builder.hasErrors()) {
            throw Refusal.invalid(
                    "invalid-plan",
                    builder.getErrors().stream().map(RuleSet::fault).toList());
        }
        List<String> paths = List.copyOf(sources.keySet());
        List<RuleImpl> inOrder = builder.getKnowledgePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(RuleImpl.class::cast)
                .sorted(Comparator.<RuleImpl>comparingInt(
                                rule -> paths.indexOf(rule.getResource().getSourcePath()))
                        .thenComparingInt(RuleImpl::getLoadOrder))
                .toList();
        for (RuleImpl rule : inOrder) {
            rule.setSalience(new SalienceInteger(-rules.size()));
            rules.put(rule.getName(), DrlRule.of(rule, rule.getResource().getSourcePath()));
        }
        Constraints.keepInterpreted(inOrder);
        InternalRuleBase network = RuleBaseFactory.newRuleBase(KieServices.get().newKieBaseConfiguration());
        network.addPackages(builder.getKnowledgePackages());
        base = KnowledgeBaseFactory.newKnowledgeBase(network);
        for (FactType declared : base.getKiePackage(PACKAGE).getFactTypes()) {
            FactClass type = new FactClass(declared);
            types.put(type.name(), type);
            classes.put(type.javaClass(), type);
        }
        Constraints.testPlainOnesDirectly(network, classes);
        for (TerminalNode[] ends : network.getReteooBuilder().getTerminalNodes().values()) {
            for (TerminalNode end : ends) {
                bindings.put(
                        end,
                        new Bindings(
                                Objects.requireNonNull(rules.get(end.getRule().getName())), end));
            }
        }
    }

    KieSession newSession() {
        return base.newKieSession(sessions, null);
    }

    Collection<DrlRule> rules() {
        return rules.values();
    }

    Bindings bindings(Match match) {
        return Objects.requireNonNull(bindings.get(((InternalMatch) match).getTerminalNode()));
    }

    Collection<FactClass> types() {
        return types.values();
    }

    FactClass type(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    /** The declared type of a fact; null for anything else. */
    @Nullable
    FactClass typeOf(Object fact) {
        return classes.get(fact.getClass());
    }

    private static Fault fault(KnowledgeBuilderError error) {
        String path = error.getResource() == null ? "" : error.getResource().getSourcePath();
        String line = error.getLines().length == 0 ? "" : ":" + error.getLines()[0];
        return new Fault(path + line, Text.of("%s", "%s", error.getMessage().strip()));
    }
}
