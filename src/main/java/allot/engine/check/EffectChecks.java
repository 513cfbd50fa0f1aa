package allot.engine.check;

import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.engine.decision.Effect;
import allot.engine.source.DrlSource;
import allot.engine.source.RuleSource;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each effect that a table can give is one that some rule of a kind that consults the table takes up. */
final class EffectChecks {
    /** How a common rule takes one up. The common functions that only make a finding do not. */
    private static final Pattern MATCHED =
            Pattern.compile("Finding\\([^\\n]*\\beffect (?:== \"[^\"]*\"|in \\([^)]*\\))");

    private EffectChecks() {}

    static List<PlanFinding> of(Rulebook book) {
        Plan plan = book.plan();
        Map<String, List<Kind>> consulting = new HashMap<>();
        for (Kind kind : plan.kinds().values()) {
            DrlSource.of(book, kind).rules().stream()
                    .flatMap(rule -> rule.consultations(plan).stream())
                    .map(RuleSource.Consultation::table)
                    .distinct()
                    .forEach(table -> consulting
                            .computeIfAbsent(table, id -> new ArrayList<>())
                            .add(kind));
        }
        return plan.tables().values().stream()
                .filter(table -> !table.resultsFor(Effect.NAME).isEmpty())
                .flatMap(table -> untaken(plan, table, consulting.getOrDefault(table.id(), List.of())))
                .toList();
    }

    private static Stream<PlanFinding> untaken(Plan plan, Table table, List<Kind> kinds) {
        int column = table.outputAt(Effect.NAME);
        return table.rows().stream()
                .map(row -> row.results().get(column) instanceof Formula.Literal literal
                                && literal.value() instanceof String effect
                                && !effect.equals(Effect.KEEPS.key())
                                && !kinds.isEmpty()
                                && kinds.stream().noneMatch(kind -> takesUp(plan, kind, effect))
                        ? PlanFinding.blocking(
                                "effect-not-taken-up",
                                table.ruleId(row),
                                "No rule of the plan takes up the effect \"%s\".",
                                "Żadna reguła planu nie uwzględnia skutku „%s”.",
                                Spelling.shortened(effect))
                        : null)
                .filter(Objects::nonNull);
    }

    private static boolean takesUp(Plan plan, Kind kind, String effect) {
        String quoted = '"' + effect + '"';
        return kind.ruleFiles().stream().anyMatch(path -> {
            String drl = plan.revision().file(path);
            return path.startsWith(Revision.COMMON + "/")
                    ? MATCHED.matcher(drl)
                            .results()
                            .anyMatch(match -> match.group().contains(quoted))
                    : drl.contains(quoted);
        });
    }
}
