package allot.engine.check;

import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.engine.decision.Effect;
import allot.engine.source.DrlFile;
import allot.engine.source.DrlSource;
import allot.engine.source.RuleConditions;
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
import java.util.stream.Stream;

/** Each effect that a table can give is one that some rule of a kind that consults the table takes up. */
final class EffectChecks {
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

    /** A plan's own DRL may test an effect in any way. The common functions name some only to make a finding. */
    private static boolean takesUp(Plan plan, Kind kind, String effect) {
        return kind.ruleFiles().stream()
                .anyMatch(path -> DrlFile.of(path, plan.revision().file(path))
                        .blocks()
                        .anyMatch(block -> path.startsWith(Revision.COMMON + "/")
                                ? matchesFinding(block.conditions(), effect)
                                : block.strings().anyMatch(effect::equals)));
    }

    private static boolean matchesFinding(RuleConditions when, String effect) {
        return when.all().stream()
                .anyMatch(pattern -> pattern.type().equals("Finding")
                        && pattern.textsAskedOf(Effect.NAME).anyMatch(effect::equals));
    }
}
