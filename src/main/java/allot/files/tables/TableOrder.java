package allot.files.tables;

import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The order in which a lawyer meets a plan's tables. */
public final class TableOrder {
    private TableOrder() {}

    /** An own plan's follow its steps. Any other's follow the first clause that each cites, and then come the readings and the general law. */
    public static List<Table> of(Plan plan) {
        if (plan.own() != null) {
            return List.copyOf(plan.tables().values());
        }
        List<String> clauses = List.copyOf(plan.clauses().keySet());
        return plan.tables().values().stream()
                .sorted(Comparator.comparing((Table table) -> plan.pathOf(table).startsWith(Revision.COMMON + "/"))
                        .thenComparing(table -> table.id().equals(Plan.READINGS))
                        .thenComparingInt(table -> clauses(plan, table).stream()
                                .findFirst()
                                .map(clauses::indexOf)
                                .orElse(clauses.size())))
                .toList();
    }

    /** Those that a table cites, in the order of the regulation. */
    public static List<String> clauses(Plan plan, Table table) {
        Set<String> cited = table.rows().stream().map(Table.Row::clause).collect(Collectors.toSet());
        return plan.clauses().keySet().stream().filter(cited::contains).toList();
    }
}
