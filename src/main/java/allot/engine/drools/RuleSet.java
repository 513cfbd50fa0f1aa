package allot.engine.drools;

import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.definition.type.FactType;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.rule.Match;

/** The DRL of one kind of decision, ready to fire. */
public final class RuleSet {
    private final KieBase base;
    private final KieSessionConfiguration sessions = KieServices.get().newKieSessionConfiguration();
    private final Map<String, DrlRule> rules = new LinkedHashMap<>();
    private final IdentityHashMap<Class<?>, FactClass> classes = new IdentityHashMap<>();
    private final Map<String, FactClass> types = new TreeMap<>();

    public RuleSet(CompiledDrl compiled) {
        compiled.packages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(RuleImpl.class::cast)
                .sorted(Comparator.comparingInt(RuleImpl::getSalienceValue).reversed())
                .forEach(rule -> rules.put(
                        rule.getName(), DrlRule.of(rule, rule.getResource().getSourcePath())));
        InternalRuleBase network = RuleBaseFactory.newRuleBase(Constraints.withoutRecompiling(compiled.loader()));
        network.addPackages(compiled.packages());
        base = KnowledgeBaseFactory.newKnowledgeBase(network);
        for (FactType declared : base.getKiePackage(DrlCompiler.PACKAGE).getFactTypes()) {
            FactClass type = new FactClass(declared);
            types.put(type.name(), type);
            classes.put(type.javaClass(), type);
        }
    }

    public KieSession newSession() {
        return base.newKieSession(sessions, null);
    }

    public Collection<DrlRule> rules() {
        return rules.values();
    }

    public DrlRule ruleOf(Match match) {
        return Objects.requireNonNull(rules.get(match.getRule().getName()));
    }

    public Collection<FactClass> types() {
        return types.values();
    }

    public boolean declares(String type) {
        return types.containsKey(type);
    }

    public FactClass type(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    /** The declared type of a fact; null for anything else. */
    @Nullable
    public FactClass typeOf(Object fact) {
        return classes.get(fact.getClass());
    }
}
