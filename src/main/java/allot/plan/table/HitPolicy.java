package allot.plan.table;

import allot.base.Bilingual;
import allot.plan.formula.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which of the rows that match apply, in a table that came from another DMN tool.
 *
 * @param defaults what each result column gives where no row matches; none in Allot's own tables, which refuse the case
 */
public record HitPolicy(Hit hit, List<Formula> defaults) {
    public static final HitPolicy EXACTLY_ONE = new HitPolicy(Hit.UNIQUE, List.of());

    /** The standard's policies, and the aggregations of COLLECT. */
    public enum Hit {
        UNIQUE("the only one that matches", "jedyny pasujący"),
        ANY("any that matches; they must agree", "dowolny pasujący; muszą być zgodne"),
        FIRST("the first that matches", "pierwszy pasujący"),
        PRIORITY("the matching one whose result is listed first", "pasujący, którego wynik wymieniono najwcześniej"),
        RULE_ORDER("all that match, in their order", "wszystkie pasujące, po kolei"),
        OUTPUT_ORDER("all that match, in the order of their results", "wszystkie pasujące, w kolejności wyników"),
        COLLECT("all that match", "wszystkie pasujące"),
        SUM("all that match, added up", "suma wszystkich pasujących"),
        MIN("the lowest of all that match", "najniższy z pasujących"),
        MAX("the highest of all that match", "najwyższy z pasujących"),
        COUNT("all that match, counted", "liczba pasujących");

        private final String en;
        private final String pl;

        Hit(String en, String pl) {
            this.en = en;
            this.pl = pl;
        }

        /** From a decision table's attributes; empty where the standard has no such pair. */
        public static Optional<Hit> of(String hitPolicy, String aggregation) {
            String policy = hitPolicy.isEmpty() ? UNIQUE.name() : hitPolicy;
            return Stream.of(values())
                    .filter(hit ->
                            hit.hitPolicy().equals(policy) && (hit.aggregates() ? hit.name() : "").equals(aggregation))
                    .findFirst();
        }

        public String hitPolicy() {
            return aggregates() ? COLLECT.name() : name().replace('_', ' ');
        }

        public boolean aggregates() {
            return compareTo(COLLECT) > 0;
        }

        public boolean takesAllRows() {
            return compareTo(RULE_ORDER) >= 0;
        }

        public boolean givesList() {
            return takesAllRows() && !aggregates();
        }

        public Bilingual words() {
            return new Bilingual(en, pl);
        }
    }

    public boolean isStandard() {
        return !defaults.isEmpty();
    }
}
