package allot.engine.check;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.CellWords;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows each count that a table gives back to the figures that multiply it, in its own cell or in the tables of terms.
 * A negative one blocks the plan, and a part above 100% is pointed out. What depends on the facts is refused when it runs.
 */
final class CountChecks {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Plan plan;
    private final List<Cell> cells;
    private final Set<PlanFinding> findings = new LinkedHashSet<>();

    /** A result cell, or a part of one. */
    private record Cell(String row, String column, Formula formula) {
        Cell part(Formula part) {
            return new Cell(row, column, part);
        }

        BigDecimal figure() {
            return formula instanceof Formula.Literal literal && literal.value() instanceof BigDecimal number
                    ? number
                    : BigDecimal.ONE;
        }
    }

    private CountChecks(Plan plan) {
        this.plan = plan;
        this.cells = cellsOf(plan);
    }

    static Set<PlanFinding> of(Plan plan) {
        CountChecks checks = new CountChecks(plan);
        checks.cells.stream()
                .filter(cell -> plan.vocabulary().format(cell.column()) == Format.COUNT)
                .forEach(checks::count);
        return checks.findings;
    }

    private void count(Cell cell) {
        if (cell.formula() instanceof Formula.Call call && !call.function().equals("abs")) {
            // The greater of a negative number and another need not be negative.
            if (!call.function().equals("max")) {
                call.arguments().forEach(argument -> count(cell.part(argument)));
            }
            return;
        }
        List<Formula> factors = factors(cell.formula()).toList();
        List<List<Cell>> negatives = factors.stream()
                .map(factor -> figures(cell.part(factor))
                        .filter(each -> each.figure().signum() < 0)
                        .toList())
                .filter(found -> !found.isEmpty())
                .toList();
        if (negatives.size() == 1) {
            negatives
                    .get(0)
                    .forEach(negative -> findings.add(PlanFinding.blocking(
                            "negative-count",
                            negative.row(),
                            "%s makes \"%s\" negative, which a count cannot be.",
                            "%s daje ujemną wartość kolumny „%s”, a liczba sztuk nie może być ujemna.",
                            words(negative),
                            plan.vocabulary().label(cell.column()))));
        }
        if (cell.formula() instanceof Formula.Operation division
                && division.operator() == '/'
                && cell.part(division.right()).figure().compareTo(HUNDRED) == 0) {
            factors(division.left())
                    .filter(factor -> isPercentage(factor, factors.size()))
                    .flatMap(factor -> figures(cell.part(factor)))
                    .filter(part -> part.figure().compareTo(HUNDRED) > 0)
                    .forEach(this::aboveWhole);
        }
    }

    /** A bare figure is one only in {@code name * figure / 100}. */
    private boolean isPercentage(Formula factor, int factors) {
        return factor instanceof Formula.Name name
                ? plan.vocabulary().format(name.name()) == Format.PERCENT
                : factors == 3;
    }

    private void aboveWhole(Cell part) {
        findings.add(new PlanFinding(
                "part-above-whole",
                part.row(),
                Bilingual.of(
                        "A part of %s%% is more than the whole.",
                        "Część wynosząca %s%% jest większa niż całość.",
                        Bilingual.in(language -> language.number(part.figure()))),
                false));
    }

    private static Stream<Formula> factors(Formula formula) {
        return formula instanceof Formula.Operation operation
                        && (operation.operator() == '*' || operation.operator() == '/')
                ? Stream.concat(factors(operation.left()), factors(operation.right()))
                : Stream.of(formula);
    }

    /** The factor itself, or for a name every cell that gives it. */
    private Stream<Cell> figures(Cell factor) {
        return factor.formula() instanceof Formula.Name name
                ? cells.stream().filter(cell -> cell.column().equals(name.name()))
                : Stream.of(factor);
    }

    private static List<Cell> cellsOf(Plan plan) {
        List<Cell> cells = new ArrayList<>();
        for (Table table : plan.tables().values()) {
            for (Table.Row row : table.rows()) {
                for (int i = 0; i < table.outputs().size(); i++) {
                    cells.add(new Cell(
                            table.ruleId(row),
                            table.outputs().get(i).name(),
                            row.results().get(i)));
                }
            }
        }
        return cells;
    }

    private Bilingual words(Cell cell) {
        return Bilingual.in(language -> new CellWords(plan, language).formula(cell.column(), cell.formula()));
    }
}
