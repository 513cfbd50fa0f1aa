package allot.engine.check;

import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Coverage;
import allot.plan.table.HitPolicy;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the gaps and overlaps of an own plan's table. */
record OwnTableChecks(Plan plan, StepChain chain, TableUse use) {

    /** A standard table's hit policy settles a gap, and all but UNIQUE settle an overlap. */
    List<PlanFinding> findings() {
        Table table = use.table();
        if (table.policy().hit() != HitPolicy.Hit.UNIQUE) {
            return List.of();
        }
        PlainTable rewriting = new PlainTable(plan, chain, use);
        Table plain = rewriting.table();
        Plan rewritten = rewriting.plan();
        Coverage coverage = Coverage.of(plain, rewritten);
        PossibleCases cases = new PossibleCases(chain, use);
        long tablesOfBounds = rewritten.tables().values().stream()
                .filter(source -> !source.inputs().isEmpty())
                .count();
        List<PlanFinding> findings = new ArrayList<>();
        for (Coverage.Flaw flaw : coverage.flaws()) {
            boolean settled = flaw.isGap()
                    && (table.policy().isStandard() || (coverage.isComplete() && cases.contradictsItself(flaw)));
            if (!settled) {
                findings.add(finding(flaw, plain, rewritten, tablesOfBounds < 2 && cases.canHappen(flaw, plain)));
            }
        }
        if (!coverage.analysed()) {
            findings.add(TableChecks.notAnalysed(table));
        }
        return findings;
    }

    private PlanFinding finding(Coverage.Flaw flaw, Table plain, Plan rewritten, boolean certain) {
        Table table = use.table();
        List<String> ids = table.rows().stream().map(Table.Row::id).toList();
        Bilingual what = flaw.isGap()
                ? Bilingual.of(
                        "No row covers this case. %s. Add a row for it, or widen one.",
                        "Żaden wiersz nie obejmuje tego przypadku. %s. Dodaj dla niego wiersz albo rozszerz któryś.",
                        TableChecks.where(plain, rewritten, flaw))
                : Bilingual.of(
                        "Rows %s all cover this case. %s. Narrow them, so that one does.",
                        "Wiersze %s obejmują ten sam przypadek. %s. Zawęź je tak, by obejmował go jeden.",
                        flaw.rows().stream()
                                .map(id -> String.valueOf(ids.indexOf(id) + 1))
                                .collect(Collectors.joining(", ")),
                        TableChecks.where(plain, rewritten, flaw));
        Bilingual doubt = certain
                ? new Bilingual("", "")
                : new Bilingual(
                        " The earlier steps may rule it out. If it does come, it will be refused.",
                        " Wcześniejsze kroki mogą go wykluczać. Jeśli jednak wystąpi, skończy się odmową.");
        return new PlanFinding(
                flaw.isGap() ? "gap" : "overlap",
                table.id(),
                Bilingual.of("%s: %s%s", "%s: %s%s", plan.vocabulary().title(table.id()), what, doubt),
                certain);
    }
}
