package allot.engine.steps;

import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.Frame;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.Several;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.TableUse;
import allot.plan.table.DmnReader;
import allot.plan.table.HitPolicy;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the rows of an own plan's table, and gives a step its value from them. */
final class RowChoice {
    /** Nearly every choice is of one row, and a decision may keep a million of them. */
    private static final int[][] ONLY = IntStream.rangeClosed(0, DmnReader.MOST_ROWS)
            .mapToObj(row -> new int[] {row})
            .toArray(int[][]::new);

    private RowChoice() {}

    /** In the order of the table. Where none matches and the table has defaults, the row past its last. */
    static int[] rows(TableUse use, Frame frame) {
        Table table = use.table();
        HitPolicy.Hit hit = table.policy().hit();
        frame.spend(use.work());
        int[] rows = new int[0];
        for (int row = 0; row < table.rows().size() && !(hit == HitPolicy.Hit.FIRST && rows.length > 0); row++) {
            if (use.matches(row, frame)) {
                rows = rows.length == 0
                        ? ONLY[row]
                        : IntStream.concat(IntStream.of(rows), IntStream.of(row))
                                .toArray();
            }
        }
        if (rows.length == 0 && !table.policy().isStandard()) {
            throw new Incomputable(
                    "no row of its table covers this case", "żaden wiersz jego tabeli nie obejmuje tego przypadku");
        }
        if (rows.length > 1 && hit == HitPolicy.Hit.UNIQUE) {
            throw new Incomputable(
                    "rows %s of its table all cover this case",
                    "ten przypadek obejmują naraz wiersze %s jego tabeli", numbers(rows));
        }
        if (rows.length > 1 && (hit == HitPolicy.Hit.PRIORITY || hit == HitPolicy.Hit.OUTPUT_ORDER)) {
            return IntStream.of(rows)
                    .boxed()
                    .sorted(Comparator.comparing(row -> ranks(table, row), Arrays::compare))
                    .limit(hit == HitPolicy.Hit.PRIORITY ? 1 : rows.length)
                    .mapToInt(row -> row)
                    .toArray();
        }
        return rows.length == 0 ? ONLY[table.rows().size()] : rows;
    }

    static @Nullable Object value(Step step, TableUse use, int[] rows, Frame frame) {
        HitPolicy.Hit hit = use.table().policy().hit();
        if (rows.length == 1 && !hit.takesAllRows()) {
            return step.results().get(rows[0]).compiled().code().run(frame);
        }
        List<@Nullable Object> values = new ArrayList<>();
        IntStream.of(rows)
                .forEach(row ->
                        values.add(step.results().get(row).compiled().code().run(frame)));
        if (rows[0] == use.table().rows().size()) {
            boolean hasDefault = !use.table().policy().defaults().stream().allMatch(Operator.NOT_GIVEN::is);
            if (!hasDefault) {
                return hit == HitPolicy.Hit.COUNT
                        ? Fraction.ZERO
                        : hit.givesList() ? new Several.Column(use.table().id(), List.of()) : null;
            }
            return hit.givesList() ? new Several.Column(use.table().id(), values) : values.get(0);
        }
        if (hit == HitPolicy.Hit.ANY && values.stream().distinct().count() > 1) {
            throw new Incomputable(
                    "rows %s of its table cover this case and disagree",
                    "wiersze %s jego tabeli obejmują ten przypadek i są ze sobą sprzeczne", numbers(rows));
        }
        List<Object> given = values.stream()
                .filter(Objects::nonNull)
                .map(Objects::requireNonNull)
                .toList();
        return switch (hit) {
            case COUNT -> Fraction.of(rows.length);
            case SUM, MIN, MAX ->
                given.size() < rows.length
                        ? null
                        : aggregation(hit).apply(new FunctionArguments(given, frame.calendar(), frame::spend));
            case COLLECT, RULE_ORDER, OUTPUT_ORDER ->
                new Several.Column(use.table().id(), values);
            case UNIQUE, ANY, FIRST, PRIORITY -> values.get(0);
        };
    }

    private static FormulaFunction aggregation(HitPolicy.Hit hit) {
        return hit == HitPolicy.Hit.SUM
                ? FormulaFunction.SUM
                : hit == HitPolicy.Hit.MIN ? FormulaFunction.LOWEST : FormulaFunction.HIGHEST;
    }

    /** Where each of a row's results stands among the values that its column lists. */
    private static int[] ranks(Table table, int row) {
        return IntStream.range(0, table.outputs().size())
                .map(column -> {
                    List<Object> listed = table.outputs().get(column).allowed().listed();
                    int rank = LiteralReader.valueOf(
                                    table.rows().get(row).results().get(column))
                            .map(listed::indexOf)
                            .orElse(-1);
                    return rank < 0 ? listed.size() : rank;
                })
                .toArray();
    }

    private static String numbers(int[] rows) {
        return IntStream.of(rows).mapToObj(row -> String.valueOf(row + 1)).collect(Collectors.joining(", "));
    }
}
