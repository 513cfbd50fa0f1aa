package allot.engine.check;

import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.source.DrlSource;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.RegisterTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every rule and row cites a clause, every table gets its inputs, no DRL reads the clock or leaves exact arithmetic, and
 * each kind has an example.
 */
final class RuleChecks {
    private static final Pattern FORBIDDEN = Pattern.compile(
            "\\b(double|float|Double|Float|doubleValue|floatValue|salience|date-effective|date-expires|timer|System|Random)\\b|\\b(now|today|average)\\s*\\(");
    private static final Pattern STRINGS_AND_COMMENTS = Pattern.compile("\"[^\"\n]*\"|//[^\n]*");

    private static final Pattern CONDITIONS = Pattern.compile("(?s)\\bwhen\\b.*?\\bthen\\b");

    private RuleChecks() {}

    static List<PlanFinding> of(Rulebook book) {
        Plan plan = book.plan();
        List<PlanFinding> findings = new ArrayList<>();
        book.rules().forEach(rule -> cites(plan, rule.id(), rule.clause(), findings));
        plan.manifest().texts().forEach(text -> cites(plan, "plan.yaml, " + text.id(), text.clause(), findings));
        plan.openPoints().forEach((id, point) -> cites(plan, "plan.yaml, " + id, point.clause(), findings));
        plan.kinds().values().stream()
                .flatMap(kind -> Stream.concat(
                        kind.ruleFiles().stream(),
                        RegisterTerms.of(plan.revision()).stream()
                                .flatMap(terms -> terms.recallFiles(plan.revision(), kind.id()).stream())))
                .distinct()
                .forEach(path -> forbidden(path, plan.revision().file(path), findings));
        tableCalls(book, findings);
        // An own plan's example is one of its scenarios.
        for (Kind kind : plan.own() == null ? plan.kinds().values() : List.<Kind>of()) {
            Refusal refusal = book.attempt(kind.id(), kind.example(), Map.of()).refusal();
            if (refusal != null) {
                findings.add(PlanFinding.blocking(
                        "example-refused",
                        "facts/" + kind.id() + ".json",
                        "The worked example of \"%s\" is refused: %s",
                        "Przykład decyzji „%s” kończy się odmową: %s",
                        plan.vocabulary().choice(kind.id()),
                        refusal.detail()));
            }
        }
        return findings;
    }

    private static void tableCalls(Rulebook book, List<PlanFinding> findings) {
        Plan plan = book.plan();
        plan.kinds().values().stream()
                .flatMap(kind -> DrlSource.of(book, kind).rules().stream())
                .flatMap(rule -> rule.consultations(plan).stream()
                        .filter(call -> !plan.tables().containsKey(call.table()))
                        .map(call -> PlanFinding.blocking(
                                "unknown-table",
                                rule.info().id(),
                                "It consults the table \"%s\", which the plan does not have.",
                                "Korzysta z tabeli „%s”, której plan nie ma.",
                                call.table())))
                .distinct()
                .forEach(findings::add);
        TableInputs.of(book).stream()
                .filter(input -> input.origin() == TableInputs.Origin.MISSING)
                .map(input -> PlanFinding.blocking(
                        "input-not-given",
                        input.table(),
                        "The table reads \"%s\", but the rule %s does not give it that value.",
                        "Tabela korzysta z wartości „%s”, ale reguła %s jej nie przekazuje.",
                        plan.vocabulary().label(input.name()),
                        input.rule()))
                .forEach(findings::add);
    }

    private static void forbidden(String path, String drl, List<PlanFinding> findings) {
        String code = STRINGS_AND_COMMENTS.matcher(drl).replaceAll("");
        Matcher word = FORBIDDEN.matcher(code);
        if (word.find()) {
            findings.add(PlanFinding.blocking(
                    "forbidden-word", path, "DRL may not use %s.", "W DRL nie wolno użyć %s.", word.group()));
        }
        // Drools drops the brackets of a == (b ? c : d), and the constraint then holds for every fact.
        if (CONDITIONS.matcher(code).results().anyMatch(when -> when.group().contains("?"))) {
            findings.add(PlanFinding.blocking(
                    "forbidden-word",
                    path,
                    "A rule's conditions may not use the ?: operator. Write two rules.",
                    "W warunkach reguły nie wolno użyć operatora ?:. Napisz dwie reguły."));
        }
    }

    private static void cites(Plan plan, String where, String clause, List<PlanFinding> findings) {
        if (clause.isEmpty()) {
            findings.add(PlanFinding.blocking(
                    "no-clause", where, "It cites no clause.", "Nie powołuje żadnego postanowienia."));
        } else if (!plan.clauses().containsKey(clause)) {
            findings.add(PlanFinding.blocking(
                    "unknown-clause", where, "The plan has no clause %s.", "Plan nie ma postanowienia %s.", clause));
        }
    }
}
