package allot.engine.whynot;

import allot.base.Bilingual;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.source.DrlSource;
import allot.engine.source.RuleSource;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the forfeiture rules and rows that left one person alone, and what is known of why. */
final class Forfeitures {
    static final Bilingual UNMET =
            new Bilingual("Its conditions did not arise for this person.", "Wobec tej osoby nie zaszły przesłanki.");

    private static final List<String> FORFEITING = List.of("denied", "cancelled", "pro-rata", "suspended");

    private final Plan plan;
    private final List<RuleSource> rules;
    private final Premises premises;
    private final JsonNode person;
    private final List<String> personalFacts;
    private final List<JsonNode> steps;

    Forfeitures(Rulebook book, JsonNode facts, JsonNode decision, String participant) {
        this.plan = book.plan();
        Kind kind = plan.kind(decision.path("kind").asText());
        DrlSource drl = DrlSource.of(book, kind);
        this.rules = drl.rules();
        this.person = People.factsOf(facts, participant);
        this.premises = new Premises(plan, kind, drl, facts, person);
        Field people = kind.facts().fields().get(People.LIST);
        this.personalFacts = people == null
                ? List.of()
                : people.element().fields().values().stream()
                        .filter(field ->
                                !field.name().equals("id") && !field.schema().has("x-personal"))
                        .map(Field::name)
                        .toList();
        this.steps = decision.path("trace")
                .valueStream()
                .filter(step -> step.path("participant").asText(participant).equals(participant))
                .toList();
    }

    List<Forfeiture> notApplied() {
        Map<String, Forfeiture> found = new LinkedHashMap<>();
        for (RuleSource rule : rules) {
            RuleInfo info = rule.info();
            if (forfeits(rule) && !fired(info.id())) {
                found.put(info.id(), forfeiture(info.id(), "drl", info.clause(), List.of(rule), List.of()));
            }
            List<String> consulted = tablesOf(rule);
            for (Table table : plan.tables().values()) {
                if (consulted.contains(table.id())) {
                    List<RuleSource> consulting = rules.stream()
                            .filter(each -> tablesOf(each).contains(table.id()))
                            .toList();
                    table.rows().stream()
                            .filter(row -> forfeits(table, row) && !fired(table.ruleId(row)))
                            .forEach(
                                    row -> found.computeIfAbsent(table.ruleId(row), id -> row(table, row, consulting)));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private List<String> tablesOf(RuleSource rule) {
        return rule.consultations(plan).stream()
                .map(RuleSource.Consultation::table)
                .toList();
    }

    /** Whether the rule itself, rather than a row that it consults, takes a right away. */
    private static boolean forfeits(RuleSource rule) {
        return rule.making("Finding").stream()
                .anyMatch(call -> FORFEITING.stream().anyMatch(effect -> rule.passes(call, effect)));
    }

    private static boolean forfeits(Table table, Table.Row row) {
        int effect = table.outputAt("effect");
        return effect >= 0 && !row.results().get(effect).equals(new Formula.Literal("keeps"));
    }

    private boolean fired(String rule) {
        return steps.stream()
                .anyMatch(step -> step.path("rule").asText().equals(rule)
                        || step.path("via").asText().equals(rule));
    }

    /** Where the table was consulted several times, the nearest miss speaks; where never, the person's own facts do. */
    private Forfeiture row(Table table, Table.Row row, List<RuleSource> consulting) {
        RowCells cells = new RowCells(plan, table);
        List<FailedCell> failed = steps.stream()
                .filter(step -> step.path("source").asText().equals("dmn")
                        && WhyNot.tableOf(step).equals(table.id()))
                .map(step -> cells.failed(row, step.path("inputs")))
                .min(Comparator.comparingInt(List::size))
                .orElseGet(() -> Stream.concat(cells.failed(row, person).stream(), cells.asking(row, absent()).stream())
                        .toList());
        return forfeiture(table.ruleId(row), "dmn", row.clause(), consulting, failed);
    }

    private Set<String> absent() {
        return personalFacts.stream().filter(name -> !person.has(name)).collect(Collectors.toSet());
    }

    private Bilingual unmet(List<RuleSource> unfired) {
        List<String> read = personalFacts.stream()
                .filter(name -> unfired.stream()
                        .anyMatch(rule -> rule.conditions().words().contains(name)))
                .toList();

        return Bilingual.in(
                language -> Stream.concat(Stream.of(UNMET), read.stream().map(this::fact))
                        .map(sentence -> sentence.in(language))
                        .collect(Collectors.joining(" ")));
    }

    private Bilingual fact(String name) {
        return Bilingual.of(
                "%s: %s.", "%s: %s.", plan.vocabulary().label(name), FailedCell.inWords(plan, name, person.path(name)));
    }

    /** Failed cells speak first, then the failed conditions of the DRL, and failing those the facts that it reads. */
    private Forfeiture forfeiture(
            String rule, String source, String clause, List<RuleSource> drl, List<FailedCell> cells) {
        List<FailedCell> failed = cells.isEmpty() ? premises.failed(drl) : cells;
        Bilingual reason = failed.isEmpty() ? unmet(drl) : FailedCell.sentences(failed);
        Bilingual summary =
                Objects.requireNonNull(plan.clauses().get(clause), clause).summary();
        return new Forfeiture(rule, source, clause, summary, reason, failed);
    }
}
