package allot.engine;

import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import java.util.List;
import java.util.Objects;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;

/** Gives each fact of a type marked {@code @explained} the clause and the last step of the rule that inserted it. */
final class Obstacles {
    private static final String CLAUSE = "clause";

    private final List<FactClass> types;
    private String clause = "";
    private long step;

    Obstacles(RuleSet rules) {
        types = rules.types().stream().filter(type -> type.has("explained")).toList();
    }

    void recorded(int index, String itsClause) {
        step = index;
        clause = itsClause;
    }

    void explainNew(KieSession session) {
        for (FactClass type : types) {
            for (Object fact : session.getObjects(new ClassObjectFilter(type.javaClass()))) {
                if (type.get(fact, CLAUSE) == null) {
                    Objects.requireNonNull(type.slot(CLAUSE), CLAUSE).set(fact, clause);
                    Objects.requireNonNull(type.slot("step"), "step").set(fact, step);
                }
            }
        }
    }
}
