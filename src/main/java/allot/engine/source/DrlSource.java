package allot.engine.source;

import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.plan.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The DRL of one kind of decision.
 *
 * @param rules in firing order
 * @param declaredTypes those that its files declare; the engine makes the facts of any other by itself
 */
public record DrlSource(List<RuleSource> rules, Set<String> declaredTypes) {

    public static DrlSource of(Rulebook book, Kind kind) {
        Map<String, RuleInfo> compiled = new HashMap<>();
        book.ruleSet(kind).rules().forEach(rule -> compiled.put(rule.name(), rule.info(book.plan())));
        Map<String, DrlFile.Function> functions = new HashMap<>();
        Set<String> types = new HashSet<>();
        List<RuleSource> rules = new ArrayList<>();
        for (DrlFile file : DrlFile.of(book.plan(), kind)) {
            file.functions().forEach(function -> functions.put(function.body().name(), function));
            file.types().forEach(type -> types.add(type.name()));
            for (DrlFile.Rule rule : file.rules()) {
                RuleInfo info = compiled.get(rule.consequence().name());
                if (info != null) {
                    rules.add(new RuleSource(info, rule, functions));
                }
            }
        }
        return new DrlSource(List.copyOf(rules), Set.copyOf(types));
    }
}
