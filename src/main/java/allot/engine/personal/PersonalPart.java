package allot.engine.personal;

import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.decision.UsedReading;
import allot.engine.decision.Warning;
import allot.engine.source.DrlSource;
import allot.engine.source.FactPattern;
import allot.engine.source.RuleSource;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.own.Gives;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds one person's part of a decision from their own steps, the rows that those used, and the steps that depend on
 * nobody's facts. Its warnings, its readings and whether it is provisional all follow from these steps. So a colleague's
 * facts can change only the numbers in the person's own.
 */
public final class PersonalPart {
    private final Plan plan;
    private final Decision whole;
    private final Map<String, RuleSource> drl = new HashMap<>();
    private final Set<String> companyRules;

    private PersonalPart(Rulebook book, Decision whole) {
        this.plan = book.plan();
        this.whole = whole;
        Kind kind = plan.kind(whole.kind());
        DrlSource source = DrlSource.of(book, kind);
        source.rules().forEach(rule -> drl.put(rule.info().id(), rule));
        this.companyRules = CompanyRules.of(plan, kind, source);
    }

    /** Refuses an id that the decision is not about. Places in the trace are still those of the whole. */
    public static Decision of(Rulebook book, JsonNode facts, Decision whole, String participant) {
        People.require(facts, whole.json(), participant);
        return new PersonalPart(book, whole).of(participant);
    }

    private Decision of(String participant) {
        List<Award> awards = whole.result().awardsOf(participant);
        Set<String> pools = awards.stream().map(Award::pool).collect(Collectors.toSet());
        List<TraceStep> trace = whole.trace();
        Predicate<TraceStep> own = step -> step.participant().equals(Optional.of(participant));
        Set<String> rowsUsed = trace.stream()
                .filter(own)
                .flatMap(this::patterns)
                .filter(pattern -> pattern.type().equals("Row"))
                .map(CompanyRules::sortOf)
                .collect(Collectors.toSet());
        Predicate<TraceStep> belongs = own.or(step -> step.participant().isEmpty()
                && (awards.isEmpty() || step.pool().map(pools::contains).orElse(true))
                && (companyRules.contains(step.via().orElse(step.rule()))
                        || step.table().filter(rowsUsed::contains).isPresent()));
        List<TraceStep> steps = trace.stream()
                .filter(belongs.and(step -> !step.table().equals(Optional.of(Plan.READINGS))))
                .toList();
        List<Warning> warnings = whole.warnings().stream()
                .filter(warning -> !warning.isOfImport() && belongs.test(trace.get(warning.step())))
                .toList();
        Set<String> reliedOn = steps.stream().flatMap(this::readings).collect(Collectors.toSet());
        return whole.extract(
                awards,
                steps,
                warnings,
                whole.readings().stream()
                        .filter(reading -> reliedOn.contains(reading.id()))
                        .sorted(Comparator.comparingInt(UsedReading::point))
                        .toList(),
                whole.result().isProvisional() && waits(steps, warnings));
    }

    private Stream<RuleSource> ruleOf(TraceStep step) {
        return Stream.ofNullable(drl.get(step.via().orElse(step.rule())));
    }

    private Stream<FactPattern> patterns(TraceStep step) {
        return ruleOf(step).flatMap(rule -> rule.conditions().matched().stream());
    }

    /** A rule relies on the readings that it matches, a row on those it has a condition for, a formula on those it reads. */
    private Stream<String> readings(TraceStep step) {
        Stream<String> matched = patterns(step)
                .filter(pattern -> pattern.type().equals("Reading"))
                .flatMap(pattern -> pattern.requiredText("id").stream());
        Optional<Table> table = step.table().filter(id -> plan.own() == null).map(plan::table);
        return Stream.concat(
                matched,
                plan.openPoints().keySet().stream()
                        .filter(id -> step.inputs().has(id)
                                && table.map(its -> asks(its, step.rule(), id)).orElse(true)));
    }

    private static boolean asks(Table table, String rule, String reading) {
        int column = table.inputAt(reading);
        return column >= 0
                && table.rows().stream()
                        .anyMatch(row -> table.ruleId(row).equals(rule)
                                && !row.conditions().get(column).isAny());
    }

    private boolean waits(List<TraceStep> steps, List<Warning> warnings) {
        Set<String> waitingSteps = Stream.ofNullable(plan.own())
                .flatMap(own -> own.chain(whole.kind()).steps().stream()
                        .filter(step -> step.gives().contains(Gives.PROVISIONAL))
                        .flatMap(step -> CompanyRules.rulesOf(own, own.chain(whole.kind()), step)))
                .collect(Collectors.toSet());
        return steps.stream()
                        .flatMap(this::ruleOf)
                        .anyMatch(rule -> !rule.making("Awaited").isEmpty())
                || warnings.stream()
                        .anyMatch(warning ->
                                waitingSteps.contains(whole.step(warning.step()).rule()));
    }
}
