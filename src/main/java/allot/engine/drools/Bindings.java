package allot.engine.drools;

import java.util.Comparator;
import java.util.List;
import org.drools.base.reteoo.BaseTuple;
import org.drools.base.rule.Declaration;
import org.drools.core.reteoo.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** A rule, or one branch of a rule with {@code or}, and the variables that it binds, sorted by name. */
public record Bindings(DrlRule rule, List<Variable> variables) {
    /** Takes the name without its {@code $}. */
    public record Variable(String name, Declaration declaration) {
        @Nullable
        public Object valueIn(Match match) {
            return declaration.getValue((BaseTuple) match);
        }
    }

    Bindings(DrlRule rule, TerminalNode end) {
        this(
                rule,
                end.getSubRule().getOuterDeclarations().entrySet().stream()
                        .map(each -> new Variable(each.getKey().replaceFirst("^\\$", ""), each.getValue()))
                        .sorted(Comparator.comparing(Variable::name))
                        .toList());
    }
}
