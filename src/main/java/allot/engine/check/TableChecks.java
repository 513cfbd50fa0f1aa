package allot.engine.check;

import allot.base.Bilingual;
import allot.engine.decision.TraceStep;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.CellWords;
import allot.plan.formula.Formula;
import allot.plan.table.Coverage;
import allot.plan.table.Coverage.Flaw;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table covers every case exactly once, keeps to its allowed values, and words each of its rows. */
final class TableChecks {
    private TableChecks() {}

    static List<PlanFinding> of(Table table, Plan plan) {
        List<PlanFinding> findings = new ArrayList<>();
        Coverage coverage = Coverage.of(table, plan);
        coverage.flaws().forEach(flaw -> findings.add(finding(table, plan, flaw)));
        if (!coverage.analysed()) {
            findings.add(notAnalysed(table));
        }
        Set<String> known = new HashSet<>(table.variables());
        table.outputs().forEach(column -> known.add(column.name()));
        known.addAll(TraceStep.ABOUT);
        for (Table.Row row : table.rows()) {
            String id = table.ruleId(row);
            if (row.sentence().en().isBlank() || row.sentence().pl().isBlank()) {
                findings.add(PlanFinding.blocking(
                        "no-sentence", id, "It needs a sentence in both languages.", "Wymaga zdania w obu językach."));
            }
            Wording.places(row.sentence()).stream()
                    .filter(name -> !known.contains(name))
                    .forEach(name -> findings.add(WordChecks.emptyPlace(id, name)));
            for (int i = 0; i < table.outputs().size(); i++) {
                allowed(
                        plan,
                        id,
                        table.outputs().get(i),
                        Stream.of(row.results().get(i)),
                        findings);
            }
            for (int i = 0; i < table.inputs().size(); i++) {
                if (plan.vocabulary().format(table.inputs().get(i).name()) == Format.CHOICE) {
                    allowed(
                            plan,
                            id,
                            table.inputs().get(i),
                            row.conditions().get(i).bounds(),
                            findings);
                }
            }
        }
        return findings;
    }

    private static void allowed(
            Plan plan, String row, Table.Column column, Stream<Formula> cells, List<PlanFinding> findings) {
        cells.filter(cell -> cell instanceof Formula.Literal literal
                        && !column.allowed().holds(literal.value(), Map.of()))
                .forEach(cell -> findings.add(PlanFinding.blocking(
                        "value-not-allowed",
                        row,
                        "\"%s\" is not an allowed value of \"%s\".",
                        "„%s” nie jest dozwoloną wartością kolumny „%s”.",
                        Bilingual.in(language -> new CellWords(plan, language).formula(column.name(), cell)),
                        plan.vocabulary().label(column.name()))));
    }

    static PlanFinding notAnalysed(Table table) {
        return new PlanFinding(
                "not-analysed",
                table.id(),
                Bilingual.of(
                        "Gaps and overlaps could not be ruled out: the table is too large, or its bounds depend on the facts.",
                        "Nie udało się wykluczyć luk ani nakładania się wierszy: tabela jest za duża albo jej granice zależą od faktów."),
                false);
    }

    static Bilingual where(Table table, Plan plan, Flaw flaw) {
        List<Coverage.Stretch> telling =
                flaw.where().stream().filter(stretch -> matters(table, stretch)).toList();
        return Bilingual.in(language -> (telling.isEmpty() ? flaw.where() : telling)
                .stream()
                        .map(stretch -> stretch(new CellWords(plan, language), stretch))
                        .collect(Collectors.joining(" · ")));
    }

    private static PlanFinding finding(Table table, Plan plan, Flaw flaw) {
        Bilingual where = where(table, plan, flaw);
        if (flaw.isGap()) {
            return PlanFinding.blocking(
                    "gap",
                    table.id(),
                    "No row covers this case. %s.",
                    "Żaden wiersz nie obejmuje tego przypadku. %s.",
                    where);
        }
        List<String> ids = table.rows().stream().map(Table.Row::id).toList();
        String rows = flaw.rows().stream()
                .map(id -> String.valueOf(ids.indexOf(id) + 1))
                .collect(Collectors.joining(", "));
        return PlanFinding.blocking(
                "overlap",
                table.id(),
                "Rows %s all cover this case. %s.",
                "Wiersze %s obejmują ten sam przypadek. %s.",
                rows,
                where);
    }

    /** A column in which every value has the flaw says nothing of where it is. */
    static boolean matters(Table table, Coverage.Stretch stretch) {
        List<Object> listed = stretch.values().listed();
        return !stretch.values().isAny()
                && table.inputs().stream()
                        .filter(column -> column.name().equals(stretch.column()))
                        .map(column -> column.allowed().listed())
                        .noneMatch(all -> all.size() > 1 && listed.containsAll(all));
    }

    private static String stretch(CellWords words, Coverage.Stretch stretch) {
        String values = words.plan().vocabulary().label(stretch.column()).in(words.language()) + ": "
                + words.condition(stretch.column(), stretch.values());
        return stretch.values().listed().isEmpty()
                ? Bilingual.of(
                                "%s (for example %s)",
                                "%s (na przykład %s)", values, words.value(stretch.column(), stretch.example()))
                        .in(words.language())
                : values;
    }
}
