package allot.authoring.clauses;

import allot.base.Bilingual;
import allot.decisions.Evaluator;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck.ClauseUse;
import allot.files.regulation.Passage;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepsFile;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What cites each clause of a plan. A half-built own plan has its citations too. */
public final class Citations {
    private final Plan plan;
    private final Map<String, List<Citation>> byClause = new HashMap<>();

    public enum Source {
        STEP,
        TABLE,
        MOVEMENT,
        READING,
        AMENDMENT,
        RULE
    }

    /** {@code table} and {@code rows}, which count from 1, are empty for any other source. */
    public record Citation(Source source, Bilingual name, String table, List<Integer> rows) {}

    private Citations(Plan plan) {
        this.plan = plan;
        Optional.ofNullable(plan.own()).map(OwnPlan::file).ifPresent(this::ofSteps);
        plan.tables().values().stream()
                .filter(table -> !table.id().equals(Plan.READINGS))
                .forEach(this::ofRows);
        plan.openPoints().values().forEach(point -> add(point.clause(), Source.READING, point.question()));
        plan.manifest().texts().stream()
                .skip(1)
                .forEach(text -> add(text.clause(), Source.AMENDMENT, new Bilingual(text.id(), text.id())));
    }

    /** Without any DRL rule, so it is all there is only of an own plan. */
    public static Citations in(Plan plan) {
        return new Citations(plan);
    }

    public static Citations in(Rulebook book, Evaluator evaluator) {
        Citations citations = new Citations(book.plan());
        if (book.plan().own() == null) {
            Map<String, RuleInfo> rules = book.rules().stream().collect(Collectors.toMap(RuleInfo::id, rule -> rule));
            for (ClauseUse use : evaluator.clauses(book)) {
                use.rules().stream()
                        .flatMap(id -> Stream.ofNullable(rules.get(id)))
                        .flatMap(rule -> Stream.ofNullable(rule.name()))
                        .forEach(name -> citations.add(use.clause().id(), Source.RULE, new Bilingual(name, name)));
            }
        }
        return citations;
    }

    public List<Citation> of(String clause) {
        return byClause.getOrDefault(clause, List.of());
    }

    /** Whether it may decide something that the plan leaves out. One that only introduces its parts does not. */
    public boolean isUnaccounted(Clause clause) {
        return of(clause.id()).isEmpty()
                && clause.note() == null
                && clause.decidesSomething()
                && !clause.isStatute()
                && !introducesParts(clause);
    }

    public boolean introducesParts(Clause clause) {
        return Passage.onlyIntroduces(Objects.requireNonNullElse(clause.wording(), clause.en()))
                && plan.clauses().keySet().stream().anyMatch(id -> id.startsWith(clause.id() + "."));
    }

    public List<Clause> unaccounted() {
        return plan.clauses().values().stream().filter(this::isUnaccounted).toList();
    }

    private void ofSteps(StepsFile file) {
        file.steps().forEach(step -> add(step.clause(), Source.STEP, file.translated(step.name())));
        file.allMovements()
                .forEach(move -> add(
                        move.clause(),
                        Source.MOVEMENT,
                        Bilingual.of("%s → %s", "%s → %s", state(move.from()), state(move.to()))));
    }

    private void ofRows(Table table) {
        IntStream.rangeClosed(1, table.rows().size())
                .boxed()
                .collect(Collectors.groupingBy(row -> table.rows().get(row - 1).clause()))
                .forEach((clause, rows) -> byClause.computeIfAbsent(clause, key -> new ArrayList<>())
                        .add(new Citation(Source.TABLE, plan.vocabulary().title(table.id()), table.id(), rows)));
    }

    private void add(@Nullable String clause, Source source, Bilingual name) {
        if (clause != null) {
            byClause.computeIfAbsent(clause, key -> new ArrayList<>()).add(new Citation(source, name, "", List.of()));
        }
    }

    private static Bilingual state(String stored) {
        return Keyword.find(Keyword.STATES, stored).map(Keyword::words).orElse(new Bilingual(stored, stored));
    }
}
